// Every setting of the default solver: its default, then its sensible range and its reason. They are not public. The
// benchmarks change one with `npm run bench:ablate -- --set Turns.SHARE=16`, which reads this file a line at a time.
// Sizes of buffers, numerical tolerances and the papers' parameters are not settings, and stay with their code.

/** The scale on which a plan gives each search its share of the ticks. */
export namespace Shares {
  export const TOKEN: f64 = 0.1; // [0.02, 0.2] For a search that seldom wins, but then by much.
  export const MINOR: f64 = 0.25; // [0.1, 0.5] For a bound that is only nice to have.
  export const HALF: f64 = 0.5; // [0.25, 1] For a second search that wins on some families.
  export const FULL: f64 = 1; // [0.5, 2] For the search that usually wins.
  export const MAJOR: f64 = 4; // [2, 10] For one that the problem's shape calls for.
  export const DOMINANT: f64 = 20; // [5, 100] For one that is known to win on such a shape.
}

/** How the portfolio divides the ticks. */
export namespace Turns {
  export const SHARE: i64 = 32; // [4, 256] A turn lasts one part in so many of the ticks so far.
  export const SHORTEST: i64 = 20_000; // [1e3, 1e6] Shorter turns would mostly refill the cache.
  export const SHORTEST_OF_PROOF: i64 = 300_000; // [1e4, 1e7] Branch and cut has more to refill.
  export const LONGEST: i64 = 10_000_000; // [1e6, 1e8] Longer turns would keep news from the other searches.
  export const TICKS_PER_VARIABLE: i64 = 30; // [0, 300] A turn must pay for copying an answer.
  export const LEADER_BONUS: f64 = 4; // [1, 20] The search that improved last has so many times its share.
  export const LEAD_GROWTH: i64 = 5; // [1, 50] It keeps that until the ticks so far have grown so much.
  export const HOPEFUL_WAIT: f64 = 50; // [1, 1000] A proof due within so many times the ticks so far is worth pushing.
  export const HOPEFUL_SHARE: f64 = 2; // [0.5, 20] This is its share then.
  export const LEAST_PRESENCE: f64 = 0.02; // [0.001, 0.5] Another thread's search keeps this part, in case those here finish.
}

/** When a solve with no limit gives up. docs/solver.md states these. */
export namespace Waits {
  export const SHORTEST: f64 = 2e7; // [1e6, 1e9] Even a small problem gets this long after its last gain.
  export const TICKS_PER_PAIR: f64 = 200; // [0, 1e4] Dense searches need time for each pair of variables.
  export const TICKS_PER_ENTRY: f64 = 2000; // [0, 1e5] Sparse ones need it for each entry.
  export const LONGEST: f64 = 1e9; // [1e7, 1e11] About a second. A proof that is due within it is waited for.
  export const FOR_FIRST: i64 = 3_000_000_000; // [1e8, 1e11] A first answer is worth far more than a better one.
  export const LIFETIME: i64 = 6_000_000_000; // [1e9, 1e12] Even a search that keeps gaining must end.
}

/** Which searches a problem gets, and when they join. An opening is a time alone, in ticks. */
export namespace Plans {
  export const BRIEF_OPENING: i64 = 100; // [10, 1000] For each entry: enough for an easy problem to end before any set-up.
  export const OPENING: i64 = 300; // [30, 3000] For each entry: row weighting often has the best cover by then.
  export const LONG_OPENING: i64 = 1000; // [100, 1e4] For each entry: before branch and cut, where lighter searches often do.
  export const LONGEST_OPENING: i64 = 15_000_000; // [1e6, 1e8] A large problem must not wait long for its other searches.
  export const TINY_GRAPH = 100; // [0, 500] A graph this small goes straight to exact search.
  export const TINY_TICKS_PER_PAIR: i64 = 50; // [5, 1000] That search has so long for each pair of vertices.
  export const LARGEST_WITHOUT_START = 50; // [0, 100] Up to here, a greedy start costs more than it saves.
  export const DENSE_SHARE: f64 = 0.03; // [0.005, 0.2] A vector pass beats a list down to this share of all pairs.
  export const REDUCIBLE_DEGREE = 8; // [0, 50] A dense graph with no degree this low is not worth reducing.
  export const FLOW_DEGREE: f64 = 6; // [2, 20] Above this mean degree, the relaxation is a half nearly everywhere.
  export const MOST_LEFT_BY_FLOW: f64 = 0.97; // [0.5, 0.999] Reducing again pays if the flow leaves no more than this.
  export const TIGHT_COVER: f64 = 1.7; // [1, 3] A bound from cliques within this factor calls for edge penalties.
  export const VERTICES_PER_SHARE: f64 = 800; // [100, 4096] Edge penalties are slower on a large graph, and needed more.
  export const TINY_ELEMENTS = 64; // [0, 200] With so few elements the tree is shallow, and exact search ends first.
  export const TINY_SETS = 512; // [0, 5000] With so few sets too, it starts before any reduction.
  export const TICKS_BEFORE_GREEDY: i64 = 100_000; // [0, 1e6] Most tiny systems end before a greedy start would pay.
  export const TINY_TICKS: i64 = 1_000_000; // [1e5, 1e8] After this, a tiny system is treated like any other.
  export const FEW_ELEMENTS = 1500; // [100, 1e4] Up to here, searches that visit every element in a step are affordable.
  export const WIDE_RATIO = 4; // [2, 20] With so many sets for each element, prices can rule most of them out.
  export const TIGHT_BOUND: f64 = 0.85; // [0.5, 1] With a bound this near, prices lead to better covers than row weighting.
  export const CORE_SETS_PER_ELEMENT = 10; // [2, 50] A core of so many holders nearly always has a best cover.
  export const SETS_PER_ANNEALING_SHARE: f64 = 10_000; // [1e3, 1e6] On large weighted covers, annealing outruns row weighting.
  export const LIGHT_ENTRIES: i64 = 300_000; // [1e4, 1e7] Beyond this, a round on a whole partition costs dozens on holes.
  export const MOST_GRAPH_ENTRIES: f64 = 2e7; // [1e5, 1e8] The memory that a packing's intersection graph may take.
  export const MOST_OVERLAPS: f64 = 2e8; // [1e6, 1e9] The work that building it may take.
  export const MOST_FULL_GROUPS: f64 = 0.04; // [0, 0.2] A cover is a formula if it uses all sets of so few of its groups.
  export const FEW_ENTRIES = 1500; // [0, 1e4] Under limits, a proof this small comes before a search is set up.
  export const SMALL_PROOF_TICKS: i64 = 5_000_000; // [1e5, 1e8] It has this long.
  export const FEW_PICKS = 16; // [0, 50] A budget that buys so few sets leaves a shallow tree.
  export const SPECIAL_PROOF_TICKS: i64 = 100_000_000; // [1e6, 1e9] That tree, or a tiny QUBO's, has this long before branch and cut.
  export const TINY_QUBO = 48; // [0, 100] With more variables, plain branch and bound seldom ends.
  export const QUBO_OPENING: i64 = 2000; // [100, 1e5] For each unit or link: by then the answer is seldom bettered.
  export const FEW_LINKS = 1000; // [0, 1e4] With so few, a proof of a QUBO is likely.
  export const MOST_LINKS_PROVED = 12_000; // [1e3, 1e5] With more, the bound of its linear form comes too late.
  export const CLIQUE_TICKS_PER_PAIR: i64 = 16; // [1, 1000] A vertex's neighbourhood has this long at first.
  export const LIMITED_CLIQUE_TICKS: i64 = 200_000; // [1e4, 1e7] Under limits it has this long, as its searches cost more.
  export const PROOF_BYTES: f64 = 1.5e9; // [1e8, 3e9] Branch and cut must leave most of the memory free.
  export const TRIAL_TICKS_PER_ENTRY: i64 = 2000; // [100, 1e5] A packing's own proof has this long before its graph takes over.
}

/** The ticks that the other searches get for each of branch and cut's, and the signs that choose among them. */
export namespace Prospects {
  export const LEADING: f64 = 0.1; // [0.01, 0.5] A proof looks likely.
  export const SEEKING: f64 = 0.6; // [0.1, 2] It does, but there is no answer yet, or the others still gain much.
  export const LEVEL: f64 = 1; // [0.3, 3] Either side may gain next.
  export const DOUBTFUL: f64 = 2; // [1, 10] There is no bound yet, or a partner's is far off.
  export const BEHIND: f64 = 5; // [2, 20] The gap is small, but has long stayed so.
  export const TRAILING: f64 = 20; // [5, 200] No proof is in sight.
  export const TIGHT_GAP: f64 = 0.005; // [0, 0.05] A tree usually closes this share of the cost.
  export const NEAR_GAP: f64 = 0.03; // [0, 0.2] It often closes this, if the problem is local.
  export const FAR_GAP: f64 = 0.1; // [0.02, 0.5] It seldom closes this.
  export const HOPELESS_GAP: f64 = 0.25; // [0.05, 1] With equal weights, it never closes this.
  export const FEW_STEPS: f64 = 3.5; // [1, 20] A gap of so few steps of the weights counts as tight.
  export const NOTABLE_GAIN: f64 = 0.003; // [0, 0.05] Others that gain this share as their ticks double keep their turn.
  export const RIVAL_WAIT: f64 = 15; // [1, 200] Another proof that is due within so many times this one's age takes over.
  export const FIRST_LOOK_TICKS: f64 = 5e7; // [0, 1e9] The first relaxation is worth this long.
  export const LOCAL_SPREAD: f64 = 40; // [5, 500] A problem is local if a row of its inverse has fewer entries.
  export const YOUTH_TICKS_PER_ENTRY: f64 = 10_000; // [100, 1e5] A proof has the benefit of the doubt for this long.
  export const LONGEST_YOUTH: f64 = 5e8; // [1e7, 1e10] A large problem must not wait longer for its answers.
  export const UNWEIGHTED_YOUTH: f64 = 0.05; // [0, 1] Equal weights leave wide gaps, and get this share of the youth.
  export const TALL_RATIO = 3; // [1, 20] With so many rows for each variable as well, they get none.
}

/** Budgets keep the reductions linear in the size of the problem. */
export namespace Reducing {
  export const BASE_TICKS: i64 = 100_000; // [0, 1e7] A small problem is reduced in full.
  export const GRAPH_TICKS_PER_ENTRY: i64 = 300; // [10, 3000] For the rules, and again for a cover by cliques.
  export const IDLE_TICKS_PER_ENTRY: i64 = 60; // [10, 3000] Rules that have not fitted for so long seldom will.
  export const PASS_TICKS_PER_ENTRY: i64 = 150; // [10, 3000] For a flow, for domination, or the grouping of a formula.
  export const PROBING_TICKS_PER_ENTRY: i64 = 200; // [0, 3000] Probing that is cut short gains little.
  export const SETS_TICKS_PER_ENTRY: i64 = 3; // [1, 100] Most set systems have no domination, so the first look is short.
  export const TICKS_PER_STRUCK_ENTRY: i64 = 1000; // [10, 1e4] Each success buys a longer one.
  export const LEAST_PROGRESS: f64 = 0.002; // [0, 0.1] A pass of presolving that removes this share earns another.
  export const SMALL_DEGREE = 8; // [3, 20] Rules that compare pairs of neighbours seldom fit above this degree.
  export const MOST_ASSUMED = 12; // [1, 50] Longer chains seldom show that a vertex is unconfined.
  export const SMALL_COMPONENT = 200; // [0, 1000] Exact search usually ends on a component this small.
  export const FAILURE_TICKS: i64 = 100_000_000; // [1e6, 1e9] After this much has gone to those where it did not, no more are tried.
  export const CLIQUES_BASE_TICKS: i64 = 1_000_000; // [0, 1e8] A small graph's cover by cliques holds every edge.
  export const MOST_COMPARED = 40; // [3, 200] A clique takes the best connected of at most so many candidates.
  export const MOST_COMPARED_AS_BITS = 400; // [3, 4096] Bit sets make that cheaper.
  export const GROUPS_BASE_TICKS: i64 = 30_000_000; // [0, 1e9] A small formula is grouped in full.
  export const MOST_STARTS = 4; // [1, 20] A group is grown from so many partners in turn, and the largest is kept.
}

/** The volume algorithm, and the prices of the search within a budget. */
export namespace Subgradient {
  export const AIM: f64 = 0.05; // [0.005, 0.5] A step aims this share above the best bound.
  export const FAILURES_PER_SHRINK = 6; // [1, 50] Steps shorten after so many that gain nothing.
  export const WINDOW = 100; // [10, 1000] Progress is judged over so many steps.
  export const LEAST_GAIN: f64 = 3e-4; // [0, 0.01] It ends when they gain less than this share.
  export const ROOT_STEPS = 300; // [10, 3000] Within a budget, the root's prices serve the whole tree.
  export const NODE_STEPS = 7; // [1, 50] Any other node only corrects its parent's.
  export const FIRST_STRIDE: f64 = 2; // [0.5, 4] A first step aims so many times as far as the best answer.
}

/** Rounds of cuts at the root. */
export namespace Cutting {
  export const BASE_TICKS: i64 = 200_000; // [0, 1e7] Each kind of cut has this long in a round.
  export const TICKS_PER_ENTRY: i64 = 200; // [10, 3000] It has this much more for each entry.
  export const FEW_CUTS = 10; // [0, 100] A kind that uses up its ticks for so few gets a quarter next time.
  export const MOST_ROUNDS = 100; // [0, 1000] Cuts grow denser with every round.
  export const MOST_IDLE_ROUNDS = 3; // [1, 20] Cutting ends after so many idle rounds in a row.
  export const LEAST_GAIN: f64 = 0.025; // [0, 0.2] A round is idle if it closes less than this share of the gap.
  export const HOPED_GAIN: f64 = 8; // [1, 100] A gap counts for at most so many times what cuts have gained.
  export const FREE_TO_START: f64 = 0.3; // [0, 1] With a smaller share free, a smaller program pays more than cuts.
  export const FREE_TO_GO_ON: f64 = 0.5; // [0, 1] The same, for a further round.
  export const OLDEST = 2; // [1, 20] A cut that has been slack for so many rounds only slows the pivots.
  export const LEAST_DEPTH: f64 = 1e-3; // [1e-6, 0.1] A shallower cut hardly moves the bound.
  export const MOST_ALIKE: f64 = 0.85; // [0.3, 1] Beyond this cosine, a second cut adds little.
  export const LEAST_EXCESS: f64 = 0.02; // [0.001, 0.2] A clique, cover or fraction within this of whole gives a weak cut.
  export const MOST_LIFTED = 30; // [0, 300] Literals at 0 strengthen a clique, but each costs a pass over its rows.
  export const MOST_DIVISORS = 6; // [1, 30] So many coefficients of a knapsack are tried as divisors.
}

/** The tree of branch and cut, and that of the depth-first search of sets. */
export namespace Branching {
  export const RELIABLE = 2; // [0, 20] Pseudo-costs are trusted once each side has been seen so often.
  export const LOOKAHEAD = 6; // [1, 50] Trying ends after so many candidates in a row that are no better.
  export const MOST_TRIED = 40; // [1, 500] Each try solves two relaxations.
  export const PLUNGE_SHARE: f64 = 0.6; // [0, 1] A plunge is cheap, so it goes on until it uses this share of the gap.
  export const RESTART_SHARE: f64 = 0.75; // [0, 0.95] With only this share free, a smaller program pays for a new tree.
  export const PART_TICKS_PER_ENTRY: f64 = 20_000; // [100, 1e6] One hard component must not starve the others.
  export const PART_GROWTH: f64 = 6; // [2, 20] Each starts afresh, so its next try is so many times longer.
  export const TOGETHER: f64 = 0.6; // [0.3, 0.9] A pair to split on shares a set a little over half, as that side is first.
  export const HOPEFUL_ROOT_TICKS: i64 = 50_000_000; // [0, 1e9] A root of sets that is not solved by then promises no proof.
  export const HOPEFUL_ROOT_TICKS_PER_ENTRY: i64 = 150; // [0, 3000] A large one has longer.
}

/** How branch and cut looks for answers. */
export namespace Diving {
  export const LEAST_SHARE: f64 = 0.12; // [0.01, 0.5] Of its ticks, as a good answer prunes the tree.
  export const MOST_SHARE: f64 = 0.7; // [0.1, 1] Just after a success, as another often follows.
  export const DECAY: f64 = 0.93; // [0.5, 1] The share falls by this factor at each failure.
  export const BASE_TICKS: i64 = 2_000_000; // [1e5, 1e8] One attempt has this long.
  export const TICKS_PER_ENTRY: i64 = 100; // [10, 3000] It has this much more for each entry.
  export const SMALLEST_SEARCHED = 80; // [0, 1000] A smaller program is its own neighbourhood.
  export const BATCH_SHARE = 30; // [2, 1000] A dive rounds one in so many fractions at once, to save solves.
  export const MOST_FAILURES = 10; // [0, 100] It ends after so many steps back.
  export const GROWTH: f64 = 1.15; // [1.01, 2] A neighbourhood that is solved grows by this, and one that is not shrinks.
  export const FIRST_WINDOW: f64 = 300; // [20, 3000] About so many variables are solved within an attempt.
  export const WIDEST_SPREAD = 60; // [5, 1000] One long row must not fill a window.
}

/** Clause learning, and the random walk beside it. */
export namespace Learning {
  export const ACTIVITY_GROWTH: f64 = 1.05; // [1, 1.3] Recent conflicts count for more, as in MiniSat.
  export const RESTART_RATIO: f64 = 1.15; // [1, 2] It restarts when glue is this much above the usual (Audemard and Simon).
  export const CONFLICTS_PER_RESTART = 20; // [1, 1000] A restart must have time to pay.
  export const CONFLICTS_PER_PURGE = 2000; // [100, 1e5] Old clauses slow propagation.
  export const PURGE_GROWTH = 200; // [0, 5000] A long proof needs more of them.
  export const LIFESPAN: f64 = 0.7; // [0.1, 5] A clause of the usual glue lasts this share of the time between purges.
  export const LASTING_GLUE = 3; // [1, 10] One of so little glue is kept for ever.
  export const LEAST_HARM: f64 = 0.9; // [0.1, 5] A flip's odds are one over the square of this plus what it breaks (probSAT).
}

/** The searches that take the best move that is not barred. */
export namespace Moves {
  export const LEAST_TENURE = 2; // [0, 20] A variable that has moved rests for so many steps, so that it is not undone.
  export const TENURE_SPREAD = 8; // [1, 50] It rests up to so many more at random, which breaks cycles.
  export const PUSH_TENURE = 4; // [0, 20] A push evicts several vertices, which need a longer rest.
  export const STEPS_PER_KICK = 200; // [10, 1e4] One step in so many is random, so that no cycle lasts.
  export const STEPS_PER_START = 2000; // [100, 1e6] Tabu search on a graph starts afresh so often.
  export const PENALISED_SHARE: f64 = 0.75; // [0.1, 0.95] So many vertices carry a penalty, as in DLS-MC.
  export const MOST_SCANNED = 256; // [16, 4096] A step looks at no more sets, and a cover with more counts as large.
  export const SAMPLE_SIZE = 64; // [8, 256] A large cover sometimes drops the best of a sample, for variety.
  export const STEPS_PER_SAMPLE = 4; // [1, 100] It does that once in so many steps.
  export const LARGE_FIRST_PENALTY = 200; // [1, 5000] In a large cover, a penalty of 1 would double at once, and scatter it.
  export const FIRST_PENALTY_PER_HOLDER: f64 = 2.5; // [0, 20] With equal costs one rises at a time, and may start lower.
  export const LOOKAHEAD_ENTRIES: f64 = 400; // [0, 1e4] Up to this cost, a set is judged by its best swap.
  export const LARGE_LOOKAHEAD_ENTRIES: f64 = 10_000; // [0, 1e6] In a large cover that is worth more.
  export const HARVEST_TICKS_PER_ENTRY: i64 = 30; // [3, 1000] A harvest is a pass over the cover, so it comes this seldom.
  export const LEAST_HARVESTED: f64 = 0.2; // [0, 1] The search goes on from a harvest that kept this share of its changes.
  export const EJECTION_LOSS: f64 = 0.05; // [0, 1] A packing may always lose this share of an element's weight.
  export const ROWS_DRAWN = 3; // [1, 20] A flip is sought in so many broken rows.
  export const VARIABLES_DRAWN = 25; // [2, 200] So many are weighed in each, and so many that would lower the cost.
  export const TABU_LIMIT = 4000; // [0, 1e5] Tabu search on a QUBO looks at every unit in each step.
  export const TABU_STEPS_PER_SWEEP = 10; // [0, 100] It takes so many steps for each sweep of the annealing before it.
  export const FIRST_DEAD_ENDS: f64 = 200; // [10, 1e4] The search for any partition starts afresh after so many.
  export const GROWTH: f64 = 1.05; // [1.001, 2] Its attempts grow by this, so that one will be complete. So do exact holes.
}

/** Annealing. A temperature is a share of a typical weight, or of a typical field in a QUBO. */
export namespace Heat {
  export const FIRST_SWEEPS: f64 = 16; // [1, 1000] A short first round gives an early answer.
  export const MOST_SWEEPS: f64 = 4096; // [64, 1e6] Beyond this, more rounds gain more than longer ones.
  export const STAGES: f64 = 22; // [4, 100] A sweep's thresholds are made for each of so many temperatures.
  export const LEVEL_REFUSALS: f64 = 0.25; // [0, 0.9] A sweep in order would push all level moves the same way.
  export const HOTTEST: f64 = 0.2; // [0.05, 1] Graphs and covers melt at about this.
  export const COLDEST: f64 = 0.08; // [0.01, 0.2] Covers and QUBOs freeze at about this, and swaps start no lower.
  export const COLDEST_GRAPH: f64 = 0.1; // [0.01, 0.2] Sweeps below this are wasted on a mesh of equal weights.
  export const COLDEST_WEIGHTED: f64 = 0.02; // [0, 0.2] Unequal weights leave smaller differences to settle.
  export const DENSE_SWAPS: f64 = 0.15; // [0.08, 1] Iterated swaps start at most here on a dense graph.
  export const SPARSE_SWAPS: f64 = 0.3; // [0.08, 1] Knotty sparse graphs want hotter rounds, and meshes cool ones.
  export const FIRST_SWAP_SWEEPS: f64 = 4; // [1, 100] A trial is many moves, so its rounds have fewer sweeps.
  export const MOST_SWAP_SWEEPS: f64 = 1024; // [16, 1e5] The same holds for the longest.
  export const CLAUSES: f64 = 0.45; // [0.05, 2] A move on clauses flips several variables, and needs more heat.
  export const LEAST_QUBO: f64 = 0.18; // [0.08, 0.5] A round on a QUBO starts between this and the next.
  export const MOST_QUBO: f64 = 0.33; // [0.1, 1] No one start suits every graph.
  export const STRONGEST_FIELD: f64 = 0.25; // [0.05, 1] Plain annealing starts at this share of the strongest field.
  export const MOST_VISITS = 600_000; // [1e4, 1e8] A large QUBO gains more from crossing short rounds than from a long one.
  export const LOSSES_AVERAGED: f64 = 50; // [1, 1000] A crossover's typical loss is the mean of so many.
}

/** Annealing under demands and limits. A temperature is a share of what a chosen set costs with its limits. */
export namespace Limited {
  export const HOTTEST: f64 = 0.1; // [0.01, 1] Most rounds should start here.
  export const SPREAD: f64 = 1.5; // [1, 5] The best start differs, so others start this much higher or lower.
  export const COOLING: f64 = 0.12; // [0.01, 1] A round ends at this share of its start.
  export const FIRST_SWEEPS: f64 = 60; // [5, 1000] Prices need about so many to settle.
  export const MOST_SWEEPS: f64 = 50_000; // [100, 1e6] Longer rounds gain nothing.
  export const ROUND_GROWTH: f64 = 1.6; // [1.1, 3] Slow growth lets each of the three starts have a turn at each length.
  export const PRICE_STEP: f64 = 0.04; // [0.001, 0.5] A broken limit's price rises by this share in a sweep.
  export const WEIGHT_STEP: f64 = 0.03; // [0.001, 0.5] An offended element's weight rises by up to this share of its first.
  export const OVERTIME_STEP: f64 = 0.2; // [0.01, 1] It rises faster once the round should have ended.
  export const OVERTIME: f64 = 0.5; // [0.1, 3] A round goes on cold for this share of its length, until nothing is broken.
  export const GUIDANCE: f64 = 0.3; // [0, 1] This share of a penalty is earned on the way to a demand, to show the way.
}

/** The in-the-middle method. Pushes are in units of an element's mean cost. */
export namespace Wedelin {
  export const FIRST_FORCE: f64 = 0.015; // [0.001, 0.2] A weak start follows the relaxation.
  export const MOST_FORCE: f32 = 0.6; // [0.2, 1] A round that has not agreed by then gives poor answers.
  export const LEAST_FADING: f64 = 0.3; // [0.05, 0.7] A bonus loses at least this share in a sweep.
  export const FADING_SPREAD: f64 = 0.25; // [0, 0.3] Each round draws up to this much more, for variety.
  export const NUDGE_PER_GAP: f64 = 4; // [0.5, 30] The least push follows the gap for each element.
  export const LEAST_NUDGE: f64 = 0.04; // [0, 0.3] With less, ties never break.
  export const MOST_NUDGE: f64 = 0.45; // [0.1, 2] With more, costs are drowned.
  export const COVER_GENTLENESS: f64 = 0.15; // [0.01, 1] A cover's elements agree easily, and get this share of the push.
  export const LEAST_REACH: f64 = 0.15; // [0, 1] A round leaves out sets whose reduced cost is over a share of the gap.
  export const REACH_SPREAD: f64 = 0.4; // [0, 1] It draws up to this much more.
  export const KEPT_SHARE: f64 = 0.55; // [0.1, 0.95] An earlier answer's discount is steered so that this share survives.
  export const HIGHEST_DISCOUNT: f64 = 0.3; // [0, 1] With more, a round would only repeat that answer.
  export const SWEEPS: f64 = 50; // [10, 500] The force about triples in so many sweeps.
  export const MOST_IDLE_ROUNDS = 80; // [5, 1000] Rounds start afresh after so many that gain nothing.
}

/** Holes in a cover or a partition, and the merging of partitions. A hole's size is its number of elements. */
export namespace Refilling {
  export const DRAWS = 8; // [1, 50] A hole grows by the best of so many holders.
  export const COMPACT_SHARE: f64 = 0.7; // [0, 1] So many holes grow by nearness, and the rest by reduced cost.
  export const MISFIT_RATIO: f64 = 4; // [1, 50] A set whose reduced cost is so many times the mean is taken out too.
  export const MISFIT_REACH = 8; // [1, 100] All such are, if the system is within so many holes.
  export const SMALL_SIZE: f64 = 80; // [10, 300] Rounds can always afford a hole this large.
  export const LARGEST_SIZE: f64 = 350; // [80, 2000] A larger hole is hardly easier than the whole.
  export const MOST_ENTRIES: f64 = 25_000; // [1e3, 1e6] Holes shrink while they have more.
  export const SWEPT_ENTRIES: f64 = 500_000; // [1e4, 1e7] A round's sweeps pass over about so many entries.
  export const FEWEST_SWEEPS: f64 = 25; // [5, 100] With fewer, elements do not agree.
  export const MOST_SWEEPS: f64 = 70; // [25, 500] More gain less than another hole does.
  export const HEAT: f64 = 0.6; // [0, 5] A cycle of holes cools from this share of the typical loss.
  export const MOST_HEAT: f64 = 8; // [1, 100] Idle cycles double their heat up to this.
  export const FIRST_CYCLE: f64 = 10; // [1, 100] A cycle opens each element so many times.
  export const LONGEST_CYCLE: f64 = 300; // [10, 5000] One that gains doubles the next, up to this.
  export const FIRST_EXACT_SIZE: f64 = 40; // [10, 200] Exact search fills such a hole within its ticks.
  export const FIRST_EXACT_TICKS: f64 = 4e6; // [1e5, 1e8] Quick holes take the easy gains.
  export const MOST_EXACT_TICKS: f64 = 6e7; // [1e6, 1e9] One hole must not hold up the other searches.
  export const EXACT_TICKS_GROWTH: f64 = 1.02; // [1, 1.5] The ticks grow by this while nothing improves.
  export const MERGE_TICKS_STEP: i64 = 1_500_000; // [1e5, 1e8] Each merge has so many ticks more than the last.
  export const REDUCED_COST_FACTOR: f64 = 10; // [1, 100] A set of no good partition is merged by so many times its reduced cost.
}
