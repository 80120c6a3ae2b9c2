-- Argo CD's health check for Subgraphs, Supergraphs, CanaryRollouts and Previews. It needs no open libraries.
local status = obj.status or {}

if (status.observedGeneration or -1) < obj.metadata.generation then
  return { status = "Progressing", message = "Waiting for the operator to see this generation." }
end

local holds, reason, message = {}, "", ""
for _, condition in ipairs(status.conditions or {}) do
  holds[condition.type] = condition.status == "True"
  if condition.type == "Ready" then
    reason = condition.reason
    message = condition.reason .. ": " .. condition.message
  end
end

local health = "Progressing"
if reason == "Expired" then
  health = "Suspended"
elseif holds.Stalled then
  health = "Degraded"
elseif holds.Ready then
  health = "Healthy"
elseif status.phase == "Paused" then
  health = "Suspended"
end
return { status = health, message = message }
