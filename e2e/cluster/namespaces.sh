# shellcheck shell=bash disable=SC2154
# The cluster as the Kubernetes components themselves, in Linux namespaces of their own.

require_a_suitable_machine() {
  local needs
  if [[ $(uname) != Linux ]] || ! command -v apt-get >/dev/null; then
    needs="Debian 12"
  elif ((EUID != 0)); then
    needs="root"
  elif ! unshare --net --mount --pid --fork true 2>/dev/null; then
    needs="permission to create namespaces"
  elif ! tools_are_built && ! command -v go >/dev/null; then
    needs="Go 1.26"
  else
    return 0
  fi
  fail "No Docker engine answers, and a cluster without one needs $needs.
Either install Docker, kubectl and Helm, or run as root on Debian 12 with Go 1.26."
}

tools_checksum() { cat "$here"/tools/{go.mod,go.sum,coredns/main.go} | sha256sum; }

tools_are_built() { [[ $(cat "$cache/bin/checksum" 2>/dev/null) == "$(tools_checksum)" ]]; }

report_progress() {
  local seconds=0
  while sleep 1 && kill -0 "$1" 2>/dev/null; do
    ((++seconds % 60)) || echo "Still building Kubernetes ($((seconds / 60)) min)"
  done
}

build_tools() {
  local package=k8s.io/component-base/version version minor
  version=$(awk '$1 == "k8s.io/kubernetes" {print $2}' "$here/tools/go.mod")
  minor=$(cut -d. -f2 <<<"$version")
  echo "Building Kubernetes $version, CoreDNS and Helm into $cache/bin (once; about 12 minutes on 2 cores)"
  local builder=$BASHPID
  report_progress $builder 9>&- &
  CGO_ENABLED=0 go build -C "$here/tools" -buildvcs=false -gcflags=all=-dwarf=false -o "$cache/bin/" \
    -ldflags "-s -w -X $package.gitVersion=$version -X $package.gitMajor=1 -X $package.gitMinor=$minor" \
    tool ./coredns 2>&1 | sed '/^go: downloading/d'
  tools_checksum >"$cache/bin/checksum"
}

driver_tools() {
  require_a_suitable_machine
  install_debian_packages buildah catatonit conntrack containerd containernetworking-plugins crun \
    etcd-server iproute2 iptables openssl socat
  mkdir -p "$cache"
  (
    flock 9
    tools_are_built || build_tools
  ) 9>"$cache/build.lock"
  ((nodes == 1)) || {
    install_debian_packages ipset
    "$here/addons/get" network-policies faults
  }
}

# A second cluster on the machine gets the same ports on the next loopback address.
free_address() {
  local address
  for address in 127.0.0.{1..9}; do
    if [[ -z $(ss -Hltn "src $address and ( sport = 16443 or ( sport >= 30080 and sport <= 30087 ) )") ]]; then
      echo "$address"
      return
    fi
  done
  fail "Ports 16443 and 30080 to 30087 are taken on every address from 127.0.0.1 to 127.0.0.9."
}

driver_up() {
  # The data stays out of the checkout, whose path may be too long for a socket.
  local data
  data=$(mktemp -d /var/tmp/tandem-cluster.XXXXXX)
  ln -s "$data" "$state/node"
  ln -s "$cache"/bin/{kubectl,helm} "$state/bin/"
  ln -s "$data/kubeconfig" "$state/kubeconfig"
  free_address >"$state/address"
  setsid "$here/host" "$data" "$cache/bin:$cache/addons" "$(<"$state/address")" "$nodes" &>"$data/node.log" </dev/null &
  echo $! >"$state/pid"
  disown
  for _ in {1..100}; do
    driver_running || sleep 0.1
  done
}

# The command line is checked because the process id may have been reused since.
driver_running() {
  [[ -f $state/pid && -L $state/node ]] &&
    grep -qsF "$(readlink "$state/node")" "/proc/$(<"$state/pid")/cmdline"
}

in_control_plane() {
  local pid
  pid=$(<"$state/pid")
  nsenter --target "$pid" --mount --net --pid="/proc/$pid/ns/pid_for_children" "$@"
}

driver_ctr() {
  if ((nodes == 1)); then
    in_control_plane ctr "${@:2}"
  else
    in_control_plane nsenter --target "$(<"$state/node/node-$1/pid")" --mount ctr "${@:2}"
  fi
}

# Drops the packets of nodes that are cut off. Connections to the node ports are spread over the others,
# as a load balancer would.
route_to_nodes() {
  local number reachable=()
  for number in $(seq "$nodes"); do
    [[ -e $state/node/node-$number/cut-off ]] || reachable+=("$number")
  done
  local left=${#reachable[@]}
  {
    echo '*nat'
    for number in "${reachable[@]}"; do
      echo "-A OUTPUT -d 10.250.0.1 -p tcp --dport 30080:30087 -m statistic --mode nth --every $((left--)) --packet 0" \
        "-j DNAT --to-destination 10.252.$number.2"
    done
    printf 'COMMIT\n*mangle\n'
    for number in $(seq "$nodes"); do
      [[ ! -e $state/node/node-$number/cut-off ]] ||
        printf -- '-A %s node-%s -j DROP\n' 'PREROUTING -i' "$number" 'POSTROUTING -o' "$number"
    done
    echo COMMIT
  } | in_control_plane iptables-restore
}

# TCP backs off while a node is cut off, so its kube-proxy goes on routing to old pods for a while afterwards.
await_proxy() {
  local service=reconnected-$RANDOM
  kubectl create service clusterip "$service" --tcp=80 --namespace default >/dev/null
  until in_control_plane nsenter --target "$(<"$state/node/$1/pid")" --net iptables-save | grep "$service" >/dev/null; do
    sleep 1
  done
  kubectl delete service "$service" --namespace default >/dev/null
}

driver_logs() { tail -n 15 "$state"/node/node.log "$state"/node/log/* || true; }

driver_down() {
  if driver_running; then
    local pid init
    pid=$(<"$state/pid")
    init=$(pgrep --parent "$pid" catatonit || true)
    kill -KILL -- "-$pid"
    # A namespace's first process is the last of them to end.
    while [[ -n $init && $(ps -o state= -p "$init") == [^Z] ]]; do sleep 0.1; done
  fi
  [[ ! -L $state/node ]] || rm -rf "$(readlink "$state/node")"
}
