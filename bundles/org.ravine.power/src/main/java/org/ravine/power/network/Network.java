package org.ravine.power.network;

import java.util.List;

/**
 * The part of a case that is in service. Every island has a generator.
 *
 * @param base the power of 1 p.u., in MVA
 */
public record Network(
        double base, List<Bus> buses, List<Generator> generators, List<Branch> branches, List<Island> islands) {
    /**
     * A connected part, by indices in the file's order.
     *
     * @param references the buses whose angles are given; at least one
     */
    public record Island(List<Integer> buses, List<Integer> generators, List<Integer> references) {}
}
