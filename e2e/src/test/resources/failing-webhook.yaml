# An admission webhook that fails or never answers: /fail/half, /hang/half or /hang/all.
# It starts to listen once it is posted a certificate, which must name the pod's address.
apiVersion: v1
kind: Pod
metadata:
  name: failing-webhook
spec:
  terminationGracePeriodSeconds: 0
  containers:
    - name: app
      image: tandem-router:0.1.0 # for its Node.js
      command:
        - node
        - --eval
        - |
          const { json, text } = require("node:stream/consumers");
          let seed = 1;
          const isHeads = () => (seed = (seed * 48271) % 2147483647) < 2 ** 30;
          async function admit(request, response) {
            const { apiVersion, kind, request: { uid } } = await json(request);
            if (request.url.includes("/half") && isHeads()) {
              response.setHeader("content-type", "application/json");
              response.end(JSON.stringify({ apiVersion, kind, response: { uid, allowed: true } }));
            } else if (request.url.startsWith("/fail")) response.writeHead(500).end();
          }
          process.on("unhandledRejection", console.error);
          require("node:http").createServer(async (request, response) => {
            const pem = await text(request);
            require("node:https").createServer({ cert: pem, key: pem }, admit).listen(8443, () => response.end());
          }).listen(8080);
      readinessProbe:
        tcpSocket: {port: 8080}
        periodSeconds: 1
      securityContext:
        allowPrivilegeEscalation: false
        capabilities: {drop: [ALL]}
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
