# `make help` lists the targets; docs/development.md explains them.
.DEFAULT_GOAL := build
.DELETE_ON_ERROR:
.NOTPARALLEL:

MVN := mvn --batch-mode --no-transfer-progress
CLUSTER := e2e/cluster/cluster
SUITE := -DexcludedGroups=soak -Djunit.jupiter.execution.parallel.enabled=true

# Folders are listed along with files, so that deleting a source also rebuilds.
sources = $(shell find $(1) \( -name target -o -name test -o -name node_modules -o -name dist \) -prune -o \
  \( -path '*/src/*' -o -name pom.xml \) -print)
scripts = $(shell grep -rlIE '^\#(!/.*[/ ](ba)?sh$$| shellcheck shell=)' . \
  --exclude-dir=.git --exclude-dir='.cluster*' --exclude-dir=node_modules --exclude-dir=target --exclude-dir=dist)
side_packages = $(dir $(wildcard cli/package.json $(addsuffix /*/package.json,bench compat e2e examples)))
run_each = set -e; for run in $(1); do echo "== $$run"; $$run; done

.PHONY: help build artifacts dist push test test-fast lint-shell lint-typescript lint-chart test-java test-router \
  test-cluster test-composition test-federation soak soak-nodes demo cluster-up cluster-load cluster-down deploy crds bench compat clean

help:
	@awk -F ':.*## ' '/^[a-z-]+:.*## / {printf "%-14s %s\n", $$1, $$2}' Makefile

build: cli/target/tandem.jar cli/target/tandem.jsa ## The jar behind bin/tandem; needs only a JDK and Maven

artifacts: build examples/shop/target/shop.jar router-image/dist/main.js ## Everything that goes into an image

dist: build router-image/dist/main.js ## What a release publishes, in dist/; REGISTRY=host/path names the images
	@packaging/dist $(REGISTRY)

push: build router-image/dist/main.js ## Both images, for amd64 and arm64, to REGISTRY=host/path; needs Docker
	@packaging/push $(REGISTRY)

cli/target/tandem.jar: pom.xml $(call sources,federation crds operator cli) $(wildcard router-image/*.json)
	@echo "Building $@"
	@$(MVN) --quiet --projects cli --also-make -DskipTests package
	@touch $@

cli/target/tandem.jsa: cli/target/tandem.jar
	@cli/startup/archive

examples/shop/target/shop.jar: pom.xml $(call sources,examples/shop)
	@echo "Building $@"
	@$(MVN) --quiet --projects examples/shop package
	@touch $@

%/node_modules/.package-lock.json: %/package-lock.json
	@echo "Installing the npm packages of $*"
	@cd $* && npm ci --no-audit --no-fund --loglevel=error
	@touch $@

router-image/dist/main.js: router-image/node_modules/.package-lock.json $(call sources,router-image) \
    $(wildcard router-image/*.json router-image/*.ts)
	@echo "Building $@"
	@cd router-image && npm run --silent build
	@touch $@

examples/apollo-gateway/dist/main.cjs: $(wildcard examples/apollo-gateway/src/*)
e2e/streams/dist/main.cjs: $(wildcard e2e/streams/src/*)
examples/apollo-gateway/dist/main.cjs e2e/streams/dist/main.cjs: %/dist/main.cjs: %/node_modules/.package-lock.json
	@echo "Building $@"
	@cd $* && npm run --silent build

test: test-fast lint-chart test-cluster ## Every linter and test

test-fast: lint-shell lint-typescript test-java test-composition test-router test-federation ## The linters and tests that need no cluster

lint-shell:
	shellcheck --external-sources $(scripts)

lint-typescript: $(addsuffix node_modules/.package-lock.json,$(side_packages))
	@set -e; for package in $(side_packages); do echo "== $$package"; (cd $$package && npm run --silent lint); done

lint-chart:
	$(CLUSTER) tools
	e2e/cluster/helm lint --strict --quiet charts/tandem
	promtool check rules --lint-fatal charts/tandem/files/alerts.yaml
	promtool test rules charts/tandem/tests/alerts.yaml

# From clean, because the linters see only what is compiled.
test-java:
	$(MVN) -Plint clean verify

test-router: router-image/dist/main.js
	cd router-image && npm run lint && npm test

test-composition: build compat/composition/node_modules/.package-lock.json
	cd compat/composition && npm test

test-federation: build router-image/dist/main.js compat/federation/node_modules/.package-lock.json
	cd compat/federation && npm test

test-cluster: artifacts ## The cluster tests; ONLY=Class[#method] picks some
	$(CLUSTER) during sh -c '$(MAKE) --no-print-directory deploy && \
	  $(MVN) --projects e2e -Pcluster test $(if $(ONLY),"-Dtest=$(ONLY)",$(SUITE))'

soak: ## The long cluster tests: faults under load, and limits
	@$(MAKE) --no-print-directory test-cluster SUITE='-Dgroups=soak -DexcludedGroups=nodes'
	@$(MAKE) --no-print-directory soak-nodes

# On a cluster of their own, unless the usual one has three nodes.
soak-nodes: ## Those of them that need three nodes
	@state=$${TANDEM_CLUSTER:-.cluster}; grep -qsx 3 "$$state/nodes" || state=$$state-3; \
	  TANDEM_CLUSTER=$$state $(MAKE) --no-print-directory test-cluster NODES=3 SUITE=-Dgroups=nodes

demo: ## Releases a good version and stops bad ones, under load, on a local cluster
	@e2e/run Demo

cluster-up: ## A local cluster with the chart installed and the example images loaded; NODES=3 for three nodes
	@e2e/cluster/prepare
	@$(CLUSTER) up
	@$(MAKE) --no-print-directory deploy
	@echo "Ready. For kubectl and helm: source $${TANDEM_CLUSTER:-.cluster}/env"

deploy: artifacts
	@e2e/cluster/images
	@e2e/cluster/install

cluster-load: ## Puts IMAGE=file.tar (docker save format) on that cluster
	@$(CLUSTER) load "$(IMAGE)"

cluster-down: ## Stops that cluster and deletes its data
	@$(CLUSTER) down

crds: ## Regenerates crds/*.yaml from the Java types
	$(MVN) --quiet --projects crds --also-make -Dupdate=true test

bench: ## Every benchmark
	@$(call run_each,$(wildcard bench/*/run))

compat: ## Every compatibility suite
	@$(call run_each,$(wildcard compat/*/run))

clean: ## Deletes what was built in this checkout
	$(MVN) --quiet clean
	rm -rf dist router-image/dist
