import { Type } from "@sinclair/typebox";
import { byteSize, section, toBytes } from "../config/types.ts";
import { defineFeature } from "../feature.ts";

const multipart = section({
  enabled: Type.Boolean(),
  mode: Type.Literal("stream", { description: "Files are always streamed." }),
  limits: section({
    max_files: Type.Integer({ minimum: 0 }),
    max_file_size: byteSize(),
  }),
});

/** Files, by the GraphQL multipart request specification, streamed through to subgraphs. */
export const uploads = defineFeature({
  config: {
    preview_file_uploads: section(
      { enabled: Type.Boolean(), protocols: section({ multipart }) },
      "File uploads.",
    ),
  },
  async setUp(router, { preview_file_uploads: config }) {
    const { enabled, limits } = config?.protocols?.multipart ?? {};
    if (!config?.enabled || !enabled) return;
    const { serveUploads } = await import("./plugin.ts");
    const maxFileBytes = toBytes(limits?.max_file_size ?? "512kb");
    serveUploads(router, {
      maxFiles: limits?.max_files ?? 5,
      maxFileBytes,
      maxFieldBytes: 2_000_000,
    });
  },
});
