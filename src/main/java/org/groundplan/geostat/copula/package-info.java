/** Gaussian-copula models: any marginal distribution, with the dependence of a Gaussian field. */
@NullMarked
package org.groundplan.geostat.copula;

import org.jspecify.annotations.NullMarked;
