# StrategicMergeTest holds the operator to these results, and KubectlMergeTest holds them to kubectl.
examples:
- name: maps merge, and null removes
  original: {metadata: {labels: {a: "1", b: "2"}}}
  patch: {metadata: {labels: {b: null, c: "3"}, annotations: {d: "4", e: null}}}
  merged: {metadata: {annotations: {d: "4"}, labels: {a: "1", c: "3"}}}
- name: delete removes a value
  original: {spec: {securityContext: {runAsUser: 1, runAsNonRoot: true}}}
  patch: {spec: {securityContext: {runAsUser: {$patch: "delete"}}}}
  merged: {spec: {securityContext: {runAsNonRoot: true}}}
- name: delete empties a map, and adds none
  original: {spec: {securityContext: {runAsUser: 1}}}
  patch: {spec: {securityContext: {$patch: "delete"}, affinity: {$patch: "delete"}}}
  merged: {spec: {securityContext: {}}}
- name: delete removes a list
  original: {spec: {volumes: [{name: "a"}], hostname: "a"}}
  patch: {spec: {volumes: {$patch: "delete"}}}
  merged: {spec: {hostname: "a"}}
- name: null removes a list
  original: {spec: {volumes: [{name: "a"}], hostname: "a"}}
  patch: {spec: {volumes: null}}
  merged: {spec: {hostname: "a"}}
- name: replace replaces a map
  original: {spec: {securityContext: {runAsUser: 1, runAsNonRoot: true}}}
  patch: {spec: {securityContext: {$patch: "replace", fsGroup: 2}}}
  merged: {spec: {securityContext: {fsGroup: 2}}}
- name: replace replaces a list
  original: {spec: {volumes: [{name: "a"}, {name: "b"}]}}
  patch: {spec: {volumes: [{$patch: "replace"}, {name: "c"}]}}
  merged: {spec: {volumes: [{name: "c"}]}}
- name: an empty list changes a merged list in nothing
  original: {spec: {volumes: [{name: "a"}]}}
  patch: {spec: {volumes: []}}
  merged: {spec: {volumes: [{name: "a"}]}}
- name: delete removes an item
  original: {spec: {volumes: [{name: "a"}, {name: "b"}]}}
  patch: {spec: {volumes: [{name: "a", $patch: "delete"}, {name: "z", $patch: "delete"}]}}
  merged: {spec: {volumes: [{name: "b"}]}}
- name: an item is deleted and added again
  original: {spec: {volumes: [{name: "a", emptyDir: {}}]}}
  patch: {spec: {volumes: [{name: "a", $patch: "delete"}, {name: "a", secret: {secretName: "s"}}]}}
  merged: {spec: {volumes: [{name: "a", secret: {secretName: "s"}}]}}
- name: retainKeys changes the source of a volume
  original: {spec: {volumes: [{name: "a", emptyDir: {}}]}}
  patch: {spec: {volumes: [{$retainKeys: ["name", "secret"], name: "a", secret: {secretName: "s"}}]}}
  merged: {spec: {volumes: [{name: "a", secret: {secretName: "s"}}]}}
- name: new items come first
  original: {spec: {containers: [{name: "a"}, {name: "b"}]}}
  patch: {spec: {containers: [{name: "c"}]}}
  merged: {spec: {containers: [{name: "c"}, {name: "a"}, {name: "b"}]}}
- name: named items take the order of the patch
  original: {spec: {containers: [{name: "a"}, {name: "b"}, {name: "c"}, {name: "d"}]}}
  patch: {spec: {containers: [{name: "d"}, {name: "x"}, {name: "b"}, {name: "y"}]}}
  merged: {spec: {containers: [{name: "a"}, {name: "c"}, {name: "d"}, {name: "x"}, {name: "b"}, {name: "y"}]}}
- name: a new item follows the one before it
  original: {spec: {initContainers: [{name: "a"}, {name: "b"}]}}
  patch: {spec: {initContainers: [{name: "a"}, {name: "x"}]}}
  merged: {spec: {initContainers: [{name: "a"}, {name: "x"}, {name: "b"}]}}
- name: an item that is named twice is merged twice
  original: {spec: {containers: [{name: "a"}]}}
  patch: {spec: {containers: [{name: "a", image: "i"}, {name: "a", workingDir: "/w"}]}}
  merged: {spec: {containers: [{image: "i", name: "a", workingDir: "/w"}]}}
- name: a new list may repeat a key
  original: {spec: {containers: [{name: "a"}]}}
  patch: {spec: {containers: [{name: "a", ports: [{containerPort: 53, protocol: "TCP"}, {containerPort: 53, protocol: "UDP"}]}]}}
  merged: {spec: {containers: [{name: "a", ports: [{containerPort: 53, protocol: "TCP"}, {containerPort: 53, protocol: "UDP"}]}]}}
- name: variables merge by name
  original: {spec: {containers: [{name: "a", env: [{name: "A", value: "1"}, {name: "B", value: "2"}]}]}}
  patch: {spec: {containers: [{name: "a", env: [{name: "B", value: null, valueFrom: {fieldRef: {fieldPath: "metadata.name"}}}]}]}}
  merged: {spec: {containers: [{env: [{name: "A", value: "1"}, {name: "B", valueFrom: {fieldRef: {fieldPath: "metadata.name"}}}], name: "a"}]}}
- name: ports, mounts and devices have keys of their own
  original: {spec: {containers: [{name: "a", ports: [{containerPort: 1}, {containerPort: 2}], volumeMounts: [{mountPath: "/a", name: "a"}, {mountPath: "/b", name: "a"}], volumeDevices: [{devicePath: "/a", name: "a"}, {devicePath: "/b", name: "a"}]}]}}
  patch: {spec: {containers: [{name: "a", ports: [{containerPort: 2, name: "p"}], volumeMounts: [{mountPath: "/b", name: "b"}], volumeDevices: [{devicePath: "/b", name: "b"}]}]}}
  merged: {spec: {containers: [{name: "a", ports: [{containerPort: 1}, {containerPort: 2, name: "p"}], volumeDevices: [{devicePath: "/a", name: "a"}, {devicePath: "/b", name: "b"}], volumeMounts: [{mountPath: "/a", name: "a"}, {mountPath: "/b", name: "b"}]}]}}
- name: so have aliases and spread constraints
  original: {spec: {hostAliases: [{ip: "::1", hostnames: ["a"]}, {ip: "::2"}], topologySpreadConstraints: [{topologyKey: "host", maxSkew: 1}]}}
  patch: {spec: {hostAliases: [{ip: "::1", hostnames: ["b"]}], topologySpreadConstraints: [{topologyKey: "host", whenUnsatisfiable: "DoNotSchedule"}, {topologyKey: "zone"}]}}
  merged: {spec: {hostAliases: [{hostnames: ["b"], ip: "::1"}, {ip: "::2"}], topologySpreadConstraints: [{maxSkew: 1, topologyKey: "host", whenUnsatisfiable: "DoNotSchedule"}, {topologyKey: "zone"}]}}
- name: the other lists with names merge
  original: {spec: {imagePullSecrets: [{name: "a"}], schedulingGates: [{name: "a"}], resourceClaims: [{name: "a"}], ephemeralContainers: [{name: "a"}]}}
  patch: {spec: {imagePullSecrets: [{name: "b"}], schedulingGates: [{name: "b"}], resourceClaims: [{name: "b"}], ephemeralContainers: [{name: "b"}]}}
  merged: {spec: {ephemeralContainers: [{name: "b"}, {name: "a"}], imagePullSecrets: [{name: "b"}, {name: "a"}], resourceClaims: [{name: "b"}, {name: "a"}], schedulingGates: [{name: "b"}, {name: "a"}]}}
- name: tolerations and DNS options are replaced
  original: {spec: {tolerations: [{key: "a"}], dnsConfig: {options: [{name: "a"}]}}}
  patch: {spec: {tolerations: [{key: "b"}], dnsConfig: {options: [{name: "b"}]}}}
  merged: {spec: {dnsConfig: {options: [{name: "b"}]}, tolerations: [{key: "b"}]}}
- name: args, envFrom and capabilities are replaced
  original: {spec: {containers: [{name: "a", args: ["a"], envFrom: [{prefix: "A"}], securityContext: {capabilities: {drop: ["ALL"]}}}]}}
  patch: {spec: {containers: [{name: "a", args: ["b"], envFrom: [{prefix: "B"}], securityContext: {capabilities: {drop: ["KILL"]}}}]}}
  merged: {spec: {containers: [{args: ["b"], envFrom: [{prefix: "B"}], name: "a", securityContext: {capabilities: {drop: ["KILL"]}}}]}}
- name: requests merge
  original: {spec: {containers: [{name: "a", resources: {requests: {cpu: "1", memory: "1Gi"}}}]}}
  patch: {spec: {containers: [{name: "a", resources: {requests: {cpu: "2"}, limits: {memory: "2Gi"}}}]}}
  merged: {spec: {containers: [{name: "a", resources: {limits: {memory: "2Gi"}, requests: {cpu: "2", memory: "1Gi"}}}]}}
