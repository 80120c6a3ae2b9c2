import { Type } from "@sinclair/typebox";
import { duration, section, toMillis } from "../config/types.ts";
import { defineFeature } from "../feature.ts";
import { disconnectSlowClients } from "../server/slow-clients.ts";

const keys = {
  max_unsent_bytes: Type.Integer({
    minimum: 1,
    description: "How many bytes may wait for all slow clients together. Default: 64000000.",
  }),
  send_timeout: duration("How long bytes may wait for one client. Default: 60s."),
};

export const slowClients = defineFeature({
  config: { limits: section({ ...keys, router: section(keys) }) },
  setUp(router, { limits }) {
    const { max_unsent_bytes, send_timeout } = { ...limits, ...limits?.router };
    disconnectSlowClients(
      router,
      max_unsent_bytes,
      send_timeout === undefined ? undefined : toMillis(send_timeout),
    );
  },
});
