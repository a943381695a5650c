/** The product of regions in different coordinates. */

import { type Interval, joined, type Point, placesByGroup, type Scenario } from "@irop/model";
import { boxRegion, type Region, type Support } from "./region.ts";
import { cornersOf, fewVertices } from "./vertices.ts";

export interface Part {
  readonly coordinates: readonly number[];
  readonly region: Region;
}

const MOST_VERTICES = 5000;

export function productRegion(parts: readonly Part[], nominal: Point): Region {
  const groupOf = new Map(parts.flatMap(({ coordinates }, group) => coordinates.map((index) => [index, group])));
  const extent = (index: number): Interval =>
    parts[groupOf.get(index) ?? -1]?.region.extent(index) ?? [nominal[index], nominal[index]];
  if (parts.every(({ region }) => region.kind === "box")) return boxRegion(extent, nominal);
  if (parts.length === 1) return parts[0].region;
  const positions = (coordinates: readonly number[]): [Region, number[]][] =>
    placesByGroup(coordinates, groupOf).map(([group, places]) => [parts[group].region, places]);
  return {
    kind: "convex",
    extent,
    isSolid: parts.every(({ region }) => region.isSolid),
    chart(coordinates) {
      const charts = positions(coordinates).map(([region, places]) => region.chart(places.map((k) => coordinates[k])));
      return {
        variables: charts.flatMap(({ variables }) => variables),
        ranges: charts.flatMap(({ ranges }) => ranges),
        constraints: charts.flatMap(({ constraints }) => constraints),
      };
    },
    support(coordinates, slopes) {
      const supports = positions(coordinates).map(
        ([region, places]) =>
          region.support?.(
            places.map((k) => coordinates[k]),
            places.map((k) => slopes[k]),
          ) as Support,
      );
      const sum = (field: "gain" | "bound"): number => supports.reduce((running, one) => running + one[field], 0);
      return { gain: sum("gain"), bound: sum("bound"), scenario: joined(...supports.map(({ scenario }) => scenario)) };
    },
    vertices(coordinates, harmful) {
      const lists = positions(coordinates).map(([region, places]) =>
        fewVertices(
          region,
          places.map((k) => coordinates[k]),
          MOST_VERTICES,
          harmful,
        ),
      );
      const count = lists.reduce((product, list) => product * (list?.length ?? Infinity), 1);
      return count <= MOST_VERTICES ? cornersOf(lists as Scenario[][]).map((corner) => joined(...corner)) : undefined;
    },
  };
}
