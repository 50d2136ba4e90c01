package org.groundplan.sampling.points;

import java.util.List;

/** The cost of a choice of candidates, named by their indices, which differs by one from some that are held. One thread uses it. */
public interface Objective {
    /** Takes the candidates that stay. */
    void hold(List<Integer> rest);

    /** The cost with one more. */
    double with(int candidate);

    /** The cost of one or more candidates. */
    default double cost(List<Integer> chosen) {
        hold(chosen.subList(1, chosen.size()));
        return with(chosen.get(0));
    }
}
