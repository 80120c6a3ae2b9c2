import { Counter, Gauge } from "prom-client";
import type { Host } from "./host.ts";

/** Serves `/metrics` to Prometheus. */
export function serveMetrics(host: Host): void {
  const registers = [host.metrics];
  new Gauge({
    name: "process_resident_memory_bytes",
    help: "Resident memory size in bytes.",
    registers,
    collect() {
      this.set(process.memoryUsage.rss());
    },
  });
  new Gauge({
    name: "nodejs_heap_size_used_bytes",
    help: "JavaScript heap in use, in bytes.",
    registers,
    collect() {
      this.set(process.memoryUsage().heapUsed);
    },
  });
  new Counter({
    name: "process_cpu_seconds_total",
    help: "User and system CPU time spent, in seconds.",
    registers,
    collect() {
      const { user, system } = process.cpuUsage();
      this.reset();
      this.inc((user + system) / 1e6);
    },
  });
  host.adminRoute("/metrics", async (_, res) => {
    const text = await host.metrics.metrics();
    res.writeHead(200, { "content-type": host.metrics.contentType }).end(text);
  });
}
