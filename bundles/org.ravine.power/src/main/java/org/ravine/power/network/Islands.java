package org.ravine.power.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;

/** Splits a case into its connected parts, drops the dead ones, and gives each of the others a reference bus. */
final class Islands {
    private final List<Bus> buses;
    private final List<Generator> generators;
    private final List<Branch> branches;
    private final Monitor monitor;
    private final int[] parent;

    Islands(List<Bus> buses, List<Generator> generators, List<Branch> branches, Monitor monitor) {
        this.buses = buses;
        this.generators = generators;
        this.branches = branches;
        this.monitor = monitor;
        parent = IntStream.range(0, buses.size()).toArray();
        for (Branch branch : branches) {
            int root = root(branch.from());
            parent[root] = root(branch.to());
        }
    }

    private int root(int bus) {
        int at = bus;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    Network network(double base) {
        Map<Integer, List<Integer>> supply = new LinkedHashMap<>();
        for (int g = 0; g < generators.size(); g++) {
            supply.computeIfAbsent(root(generators.get(g).bus()), root -> new ArrayList<>())
                    .add(g);
        }
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        List<Bus> kept = new ArrayList<>();
        int[] index = new int[buses.size()];
        Arrays.fill(index, -1);
        for (int i = 0; i < index.length; i++) {
            if (supply.containsKey(root(i))) {
                index[i] = kept.size();
                kept.add(buses.get(i));
                members.computeIfAbsent(root(i), root -> new ArrayList<>()).add(index[i]);
            } else {
                drop(buses.get(i));
            }
        }
        List<Generator> moved =
                generators.stream().map(g -> g.at(index[g.bus()])).toList();
        List<Network.Island> islands = new ArrayList<>();
        supply.forEach((root, own) -> islands.add(island(members.getOrDefault(root, List.of()), own, kept, moved)));
        return new Network(
                base,
                List.copyOf(kept),
                moved,
                branches.stream()
                        .filter(branch -> index[branch.from()] >= 0)
                        .map(branch -> branch.between(index[branch.from()], index[branch.to()]))
                        .toList(),
                List.copyOf(islands));
    }

    private void drop(Bus bus) {
        String subject = "bus " + bus.number();
        if (bus.kind() == Bus.Kind.ISOLATED) {
            if (!bus.load().isZero()) {
                monitor.warn(bus.position() + ": " + subject + " is isolated (type 4), so its load is not served");
            }
        } else if (bus.load().isZero()) {
            monitor.warn(bus.position() + ": " + subject + " has no load and no path to a generator, and is left out");
        } else {
            throw new InputException(
                    bus.position(),
                    subject + " has a load, but no branches in service join it to a generator in service; give it the"
                            + " type 4 to leave it out");
        }
    }

    private Network.Island island(List<Integer> members, List<Integer> own, List<Bus> kept, List<Generator> moved) {
        List<Integer> references = members.stream()
                .filter(i -> kept.get(i).kind() == Bus.Kind.REFERENCE)
                .toList();
        if (references.isEmpty()) {
            int chosen = own.stream()
                    .map(g -> moved.get(g).bus())
                    .min(Comparator.<Integer, Boolean>comparing(i -> kept.get(i).kind() != Bus.Kind.PV)
                            .thenComparing(Comparator.naturalOrder()))
                    .orElseThrow();
            Bus bus = kept.get(chosen);
            monitor.warn(bus.position() + ": the island of bus " + bus.number()
                    + " has no reference bus (type 3), so this bus serves as one");
            references = List.of(chosen);
        }
        return new Network.Island(List.copyOf(members), List.copyOf(own), references);
    }
}
