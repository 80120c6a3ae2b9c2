# shellcheck shell=bash
# Starts an API server with the CRDs and nothing else, and sets KUBECONFIG and $data, a folder for the run.
# Source it as the first process of fresh network and pid namespaces, with which it all ends.
# shellcheck source=e2e/cluster/common.sh
source e2e/cluster/common.sh
PATH=$cache/bin:$PATH
data=$(mktemp -d)
trap 'rm -rf "$data"' EXIT
export KUBECONFIG=$data/kubeconfig

ip link set lo up
token=$(openssl rand -hex 16)
echo "$token,admin,admin,system:masters" >"$data/tokens.csv"
openssl genrsa -out "$data/accounts.key" 2048
etcd --data-dir "$data/etcd" --unsafe-no-fsync &>"$data/etcd.log" &
kube-apiserver --etcd-servers=http://127.0.0.1:2379 --cert-dir="$data" --token-auth-file="$data/tokens.csv" \
  --service-account-{key,signing-key}-file="$data/accounts.key" --service-account-issuer=https://localhost \
  --advertise-address=10.250.0.1 --endpoint-reconciler-type=none --service-cluster-ip-range=10.251.0.0/16 \
  --disable-admission-plugins=ServiceAccount &>"$data/api.log" &
{
  kubectl config set-cluster local --server=https://127.0.0.1:6443 --insecure-skip-tls-verify
  kubectl config set-credentials admin --token="$token"
  kubectl config set-context local --cluster=local --user=admin --namespace=default
  kubectl config use-context local
  until kubectl get namespace default 2>/dev/null; do
    ((SECONDS < 120)) || fail "The API server did not start: $(tail -n 5 "$data/api.log")"
    sleep 1
  done
  kubectl apply --filename crds
  kubectl wait --for=condition=Established crds --all 2>&1
} >/dev/null
