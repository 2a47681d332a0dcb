package doorprice.scenario.geo;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.support.Io;
import doorprice.support.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The US Census Bureau's 2017 county and state boundaries, as TopoJSON from the package us-atlas.
 * An outline is a list of rings, and a ring a list of [lon, lat] corners.
 */
public final class CensusShapes {
  // The boundaries are simplified, so a coastal county's centre can fall just outside them.
  private static final double SLACK_DEGREES = 0.25;

  /**
   * What a map needs.
   *
   * @param counties by supplier; null for one that is not a county
   * @param states those that hold a supplier
   */
  public record Shapes(List<@Nullable List<double[][]>> counties, List<List<double[][]>> states) {}

  private record Outline(List<double[][]> rings) {
    boolean surrounds(Site site) {
      boolean inside = false;
      for (double[][] ring : rings) {
        for (int corner = 1; corner < ring.length; corner++) {
          double[] from = ring[corner - 1];
          double[] to = ring[corner];
          if ((from[1] > site.lat()) != (to[1] > site.lat())) {
            double along = (site.lat() - from[1]) / (to[1] - from[1]);
            inside ^= site.lon() < from[0] + along * (to[0] - from[0]);
          }
        }
      }
      return inside;
    }

    boolean isAt(Site site) {
      return surrounds(site)
          || rings.stream()
              .flatMap(ring -> List.of(ring).stream())
              .anyMatch(at -> Math.hypot(at[0] - site.lon(), at[1] - site.lat()) < SLACK_DEGREES);
    }
  }

  private static final class Loaded {
    static final CensusShapes ATLAS = new CensusShapes(readTopology());
  }

  private final List<List<double[]>> arcs = new ArrayList<>();
  private final Map<String, Outline> counties;
  private final Map<String, Outline> states;

  private CensusShapes(JsonNode topology) {
    JsonNode scale = topology.at("/transform/scale");
    JsonNode shift = topology.at("/transform/translate");
    for (JsonNode moves : topology.path("arcs")) {
      var arc = new ArrayList<double[]>();
      int[] at = new int[2];
      for (JsonNode move : moves) {
        double[] corner = new double[2];
        for (int axis = 0; axis < 2; axis++) {
          at[axis] += move.get(axis).asInt();
          double degrees = at[axis] * scale.get(axis).asDouble() + shift.get(axis).asDouble();
          corner[axis] = Math.round(degrees * 1000) / 1000.0;
        }
        arc.add(corner);
      }
      arcs.add(arc);
    }
    counties = outlines(topology.at("/objects/counties/geometries"));
    states = outlines(topology.at("/objects/states/geometries"));
  }

  /** A supplier is a county if its id is that county's FIPS code and it stands there. */
  public static Shapes around(List<Supplier> suppliers) {
    if (suppliers.stream().anyMatch(supplier -> supplier.site() == null)) {
      return new Shapes(List.of(), List.of());
    }
    var counties = new ArrayList<@Nullable List<double[][]>>();
    var elsewhere = new LinkedHashMap<>(Loaded.ATLAS.states);
    var states = new ArrayList<Outline>();
    for (Supplier supplier : suppliers) {
      Site site = Objects.requireNonNull(supplier.site());
      String fips = supplier.id().length() == 4 ? "0" + supplier.id() : supplier.id();
      Outline county = Loaded.ATLAS.counties.get(fips);
      counties.add(county != null && county.isAt(site) ? county.rings() : null);
      elsewhere.values().removeIf(state -> state.surrounds(site) && states.add(state));
    }
    return new Shapes(counties, states.stream().map(Outline::rings).toList());
  }

  private Map<String, Outline> outlines(JsonNode geometries) {
    var outlines = new LinkedHashMap<String, Outline>();
    for (JsonNode geometry : geometries) {
      var rings = new ArrayList<double[][]>();
      geometry.path("arcs").forEach(part -> addRings(part, rings));
      outlines.put(geometry.path("id").asText(), new Outline(rings));
    }
    return outlines;
  }

  // A ring is a list of arc numbers, negative for an arc walked backwards; a polygon lists rings.
  private void addRings(JsonNode part, List<double[][]> rings) {
    if (part.path(0).isArray()) {
      part.forEach(ring -> addRings(ring, rings));
      return;
    }
    var ring = new ArrayList<double[]>();
    for (JsonNode number : part) {
      int index = number.asInt();
      var arc = new ArrayList<>(arcs.get(index < 0 ? ~index : index));
      if (index < 0) {
        Collections.reverse(arc);
      }
      ring.addAll(arc.subList(ring.isEmpty() ? 0 : 1, arc.size()));
    }
    rings.add(ring.toArray(double[][]::new));
  }

  private static JsonNode readTopology() {
    byte[] json = Io.read(CensusShapes.class.getResource("counties-10m.json"));
    return Io.attempt("read the county shapes", () -> Json.MAPPER.readTree(json));
  }
}
