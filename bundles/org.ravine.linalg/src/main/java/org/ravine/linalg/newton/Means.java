package org.ravine.linalg.newton;

import org.ravine.api.Monitor;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.ldl.Team;

/** What one solve gives each of its Newton systems to work with. */
public record Means(Technique technique, DenseKernel kernel, Team team, Monitor monitor) {}
