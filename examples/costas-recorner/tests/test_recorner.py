import pytest
from costas_recorner import lempel_family, recorner, spacing

from costas import check_plugin, identify


@pytest.mark.parametrize("plugin", [recorner.generator, spacing.analysis, lempel_family.family])
def test_conforms(plugin):
    check_plugin(plugin, orders=range(1, 9))


def test_reaches_classes_that_no_built_in_construction_does():
    makers = [{recipe.generator for recipe in identify(each.permutation)} for each in recorner.arrays(6)]
    assert sum(names <= {"recorner"} for names in makers) == 1
