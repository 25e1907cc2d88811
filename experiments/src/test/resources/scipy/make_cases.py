"""Writes cases.tsv, the answers of SciPy (1.13 or later) and statsmodels that PairedStatisticsTest compares with."""
import itertools
import math
import random

from scipy import stats
from statsmodels.stats.multitest import multipletests


def exact_p(differences):
    """With ties SciPy can only try every choice of signs, so there is no answer for many differences."""
    if len(differences) < 2:
        return 1.0
    if len(set(map(abs, differences))) == len(differences):
        return stats.wilcoxon(differences, method="exact").pvalue
    if len(differences) > 14:
        return math.nan
    return stats.wilcoxon(differences, method=stats.PermutationMethod(n_resamples=math.inf)).pvalue


chance = random.Random(1)
print("results\tp\tholm\tlow\thigh\teffect")
for size, spread in itertools.product([3, 6, 10, 14, 20, 45, 55, 120], [2, 6, 100000]):
    # Three rivals. A small spread makes many ties and zeros, and the large one none.
    rivals = [[chance.randrange(spread) + lead * (chance.random() < 0.4) * spread // 2 for _ in range(size)] for lead in range(3)]
    tests = []
    for first, second in itertools.combinations(rivals, 2):
        differences = [a - b for a, b in zip(first, second) if a != b]
        total = len(differences) * (len(differences) + 1) / 2
        p = exact_p(differences)
        positive = stats.wilcoxon(differences, alternative="greater", method="asymptotic").statistic if differences else 0
        tests.append((p, *stats.ttest_rel(first, second).confidence_interval(), 2 * positive / total - 1 if total else 0))
    p, low, high, effect = zip(*tests)
    columns = [p, [math.nan] * 3 if math.isnan(sum(p)) else multipletests(p, method="holm")[1], low, high, effect]
    print(";".join(" ".join(map(str, rival)) for rival in rivals), *(" ".join(f"{x:.12g}" for x in column) for column in columns), sep="\t")
