package dev.tandemgraph.api.preview;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Printed;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.Default;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.client.CustomResource;
import io.fabric8.kubernetes.model.annotation.Categories;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;

/** The live graph with some subgraphs replaced, added or removed, for a pull request. */
@Group(Api.GROUP)
@Version(Api.VERSION)
@Categories(Api.CATEGORY)
@JsonClassDescription(
    "The live graph with some subgraphs replaced, added or removed, at an address of its own. It gets no client's request.")
@AdditionalPrinterColumn(name = "Ready", jsonPath = Printed.READY)
@AdditionalPrinterColumn(name = "Reason", jsonPath = Printed.REASON)
@AdditionalPrinterColumn(name = "URL", jsonPath = ".status.url")
@AdditionalPrinterColumn(name = "Expires", jsonPath = ".status.expiresAt")
@AdditionalPrinterColumn(
    name = "Age",
    jsonPath = Printed.AGE,
    type = AdditionalPrinterColumn.Type.DATE)
@AdditionalPrinterColumn(name = "Message", jsonPath = Printed.MESSAGE, priority = 1)
public final class Preview extends CustomResource<PreviewSpec, PreviewStatus>
    implements Namespaced {

  @Override
  @JsonPropertyDescription("The graph, and how the preview differs from it.")
  public PreviewSpec getSpec() {
    return super.getSpec();
  }

  @Override
  @Default("{}")
  @JsonPropertyDescription("Its address, and what composition, the check and the tests found.")
  public PreviewStatus getStatus() {
    return requireNonNullElse(super.getStatus(), PreviewStatus.UNSEEN);
  }

  /** The namespace of its Supergraph. */
  public String graphNamespace() {
    return requireNonNullElse(getSpec().supergraph().namespace(), getMetadata().getNamespace());
  }
}
