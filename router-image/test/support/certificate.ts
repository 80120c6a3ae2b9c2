import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestContext } from "node:test";

const REQUEST = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test";

/** The paths of a self-signed certificate for these names, such as `DNS:a.test`, and of its key. */
export function createCertificate(t: TestContext, names: string) {
  const dir = mkdtempSync(join(tmpdir(), "tandem-tls-"));
  t.after(() => rmSync(dir, { recursive: true }));
  const [cert, key] = [join(dir, "tls.crt"), join(dir, "tls.key")];
  const options = ["-addext", `subjectAltName=${names}`, "-out", cert, "-keyout", key];
  execFileSync("openssl", [...REQUEST.split(" "), ...options], { stdio: "ignore" });
  return { dir, cert, key };
}
