package shadelab.io.model.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Numbers;

/**
 * Checks a glTF document before the JglTF library reads it. The library trusts every count, and a
 * cycle of nodes would cause endless recursion.
 */
final class GltfValidator {
  private static final int MAX_NODE_DEPTH = 256;

  private GltfValidator() {}

  static void check(JsonNode root) {
    String version = root.path("asset").path("version").asText();
    if (!version.startsWith("2")) {
      throw new InputException(
          "this is "
              + (version.isEmpty() ? "not a glTF file" : "glTF " + version)
              + "; export it as glTF 2.0");
    }
    for (JsonNode accessor : root.path("accessors")) {
      JsonNode sparse = accessor.path("sparse");
      checkCount(root, accessor.path("count").asLong(), accessor.path("bufferView"));
      checkCount(root, sparse.path("count").asLong(), sparse.path("indices").path("bufferView"));
    }
    checkTree(root.path("nodes"));
    root.path("materials").forEach(GltfValidator::clampFactors);
  }

  /**
   * Checks that a count fits in its buffer view. An accessor without a view contains only zeros, so
   * it needs no space in the file.
   */
  private static void checkCount(JsonNode root, long count, JsonNode view) {
    Limits.require(count, Limits.VERTICES, "values in one accessor");
    if (count < 0
        || (view.isInt()
            && count > root.path("bufferViews").path(view.asInt()).path("byteLength").asLong())) {
      throw new InputException(
          "an accessor declares "
              + Numbers.count(count)
              + " values, which is more than the file holds; export the model again");
    }
  }

  /**
   * Clamps colour factors to the range from 0 to 1. Some exporters write values slightly above 1,
   * and the library would then discard the whole colour.
   */
  private static void clampFactors(JsonNode material) {
    for (JsonNode factor :
        List.of(
            material.path("emissiveFactor"),
            material.path("pbrMetallicRoughness").path("baseColorFactor"))) {
      for (int i = 0; factor instanceof ArrayNode channels && i < channels.size(); i++) {
        channels.set(i, Numbers.clamp(channels.get(i).asDouble(), 0, 1));
      }
    }
  }

  /**
   * Rejects null in a node's transform. JavaScript exporters write NaN as null, which the library
   * would read as 0.
   */
  private static void checkTransform(JsonNode node, int index) {
    for (String key : List.of("matrix", "translation", "rotation", "scale")) {
      for (JsonNode value : node.path(key)) {
        if (value.isNull()) {
          throw new InputException(
              "the `"
                  + key
                  + "` of node "
                  + index
                  + " has null instead of a number; export the model again");
        }
      }
    }
  }

  private static void checkTree(JsonNode nodes) {
    Map<Integer, Integer> parents = new HashMap<>();
    for (int node = 0; node < nodes.size(); node++) {
      checkTransform(nodes.path(node), node);
      for (JsonNode child : nodes.path(node).path("children")) {
        if (parents.put(child.asInt(), node) != null) {
          throw new InputException(
              "node " + child.asInt() + " has two parents; nodes must form a tree");
        }
      }
    }
    for (Integer node : parents.keySet()) {
      int depth = 0;
      for (Integer ancestor = node; ancestor != null; ancestor = parents.get(ancestor)) {
        Limits.require(depth++, MAX_NODE_DEPTH, "levels of nodes (or they form a loop)");
      }
    }
  }
}
