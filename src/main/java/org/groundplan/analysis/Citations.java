package org.groundplan.analysis;

/** The published works on which the built-in methods rest, for {@link Analysis#references}. */
public final class Citations {
    public static final String EPA_LIMITS =
            "US Environmental Protection Agency (2002). Calculating Upper Confidence Limits for Exposure Point Concentrations at Hazardous Waste Sites. OSWER 9285.6-10.";
    public static final String KAPLAN_MEIER =
            "Kaplan, E. L. and Meier, P. (1958). Nonparametric estimation from incomplete observations. Journal of the American Statistical Association 53, 457–481.";
    public static final String DE_OLIVEIRA =
            "De Oliveira, V., Kedem, B. and Short, D. A. (1997). Bayesian prediction of transformed Gaussian random fields. Journal of the American Statistical Association 92, 1422–1433.";

    public static final String BILISOLY_MCKENNA =
            "Bilisoly, R. L. and McKenna, S. A. (2003). Determining optimal location and numbers of sample transects for characterization of UXO sites."
                    + " Sandia report SAND2002-3962. And (2011): Optimal transect sampling designs: are straight transects always best? Journal of the Indian Society of Agricultural Statistics 65, 195–203.";
    public static final String FLAGG =
            "Flagg, K. (2016). Visual Sample Plan and prior information: what do we need to know to find UXO? Montana State University. VSP is PNNL's Visual Sample Plan.";
    public static final String GILBERT =
            "Gilbert, R. O. (1987). Statistical methods for environmental pollution monitoring. Van Nostrand Reinhold.";
    public static final String KULLDORFF =
            "Kulldorff, M. (1997). A spatial scan statistic. Communications in Statistics: Theory and Methods 26, 1481–1496.";
    public static final String MARCHANT =
            "Marchant, B. P., McBratney, A. B., Lark, R. M. and Minasny, B. (2013). Optimized multi-phase sampling for soil remediation surveys. Spatial Statistics 4, 1–13.";
    public static final String STEWART_PURUCKER =
            "Stewart, R. and Purucker, T. (2000). SADA technical support: using secondary sampling strategies. University of Tennessee.";
    public static final String VAN_GROENIGEN_STEIN =
            "van Groenigen, J. W. and Stein, A. (1998). Constrained optimization of spatial sampling using continuous simulated annealing. Journal of Environmental Quality 27, 1078–1086.";

    private Citations() {}
}
