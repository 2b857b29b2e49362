package org.ravine.conformance.checks;

import java.util.List;

/** The checks on one subject: a solver, one of its methods, or a penalty function. */
public record Group(String subject, List<Trial> trials) {}
