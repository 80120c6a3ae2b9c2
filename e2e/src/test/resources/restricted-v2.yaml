# Imitates OpenShift's security context constraint restricted-v2, without SELinux, in the namespaces
# that have the label below. They all share the range of ids 1000660000/10000.
apiVersion: admissionregistration.k8s.io/v1
kind: MutatingAdmissionPolicy
metadata: {name: restricted-v2}
spec:
  reinvocationPolicy: Never
  matchConstraints:
    namespaceSelector: {matchLabels: {e2e.tandemgraph.dev/scc: restricted-v2}}
    resourceRules: [{apiGroups: [""], apiVersions: [v1], resources: [pods], operations: [CREATE]}]
  mutations:
    - patchType: ApplyConfiguration
      applyConfiguration:
        expression: >-
          Object{spec: Object.spec{securityContext: Object.spec.securityContext{
            runAsUser: object.spec.?securityContext.runAsUser.orValue(1000660000),
            fsGroup: object.spec.?securityContext.fsGroup.orValue(1000660000)}}}
---
apiVersion: admissionregistration.k8s.io/v1
kind: MutatingAdmissionPolicyBinding
metadata: {name: restricted-v2}
spec: {policyName: restricted-v2}
---
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicy
metadata: {name: restricted-v2}
spec:
  matchConstraints:
    namespaceSelector: {matchLabels: {e2e.tandemgraph.dev/scc: restricted-v2}}
    resourceRules: [{apiGroups: [""], apiVersions: [v1], resources: [pods], operations: [CREATE]}]
  variables:
    - {name: pod, expression: object.spec.securityContext}
    - {name: containers, expression: "object.spec.containers + object.spec.?initContainers.orValue([])"}
  validations:
    - message: runAsUser must be in the range 1000660000/10000
      expression: >-
        variables.containers.map(c, c.?securityContext.runAsUser.orValue(variables.pod.runAsUser))
          .all(id, id >= 1000660000 && id < 1000670000)
    - message: fsGroup must be 1000660000
      expression: variables.pod.fsGroup == 1000660000
    - message: no privileges or host ports, and no capability but NET_BIND_SERVICE
      expression: >-
        variables.containers.all(c,
          !c.?securityContext.privileged.orValue(false) &&
          !c.?securityContext.allowPrivilegeEscalation.orValue(true) &&
          'ALL' in c.?securityContext.capabilities.drop.orValue([]) &&
          c.?securityContext.capabilities.add.orValue([]).all(added, added == 'NET_BIND_SERVICE') &&
          c.?ports.orValue([]).all(port, !has(port.hostPort)))
    - message: the seccomp profile must be RuntimeDefault
      expression: >-
        variables.containers.all(c, c.?securityContext.seccompProfile.type
          .orValue(variables.pod.?seccompProfile.type.orValue('')) == 'RuntimeDefault')
    - message: no namespaces of the host
      expression: >-
        !object.spec.?hostNetwork.orValue(false) && !object.spec.?hostPID.orValue(false) &&
        !object.spec.?hostIPC.orValue(false)
    - message: this type of volume is not allowed
      expression: >-
        object.spec.?volumes.orValue([]).all(v, has(v.configMap) || has(v.csi) || has(v.downwardAPI) ||
          has(v.emptyDir) || has(v.ephemeral) || has(v.persistentVolumeClaim) || has(v.projected) || has(v.secret))
---
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicyBinding
metadata: {name: restricted-v2}
spec: {policyName: restricted-v2, validationActions: [Deny]}
