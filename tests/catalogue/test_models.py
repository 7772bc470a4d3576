import pytest
from django.db import IntegrityError, transaction

from catalogue import models
from catalogue.snapshot import current_snapshot
from catalogue.starting import load_starting_catalogue


def test_the_starting_catalogue_is_whole(catalogue):
    assert len(catalogue.gearmotors.units) == 90
    assert [frame.size for frame in catalogue.gearmotors.frames] == ["50", "63", "80", "100", "125"]
    assert models.RadialLoad.objects.count() == 60
    assert {each.load_class for each in catalogue.machines.values()} == {
        "I",
        "II",
        "III",
        "IV",
        "V",
        "VI",
    }


def test_loading_again_undoes_nothing_that_an_admin_did(catalogue):
    models.Rating.objects.filter(frame__size="50").update(output_torque_nm=1)
    models.RadialLoad.objects.all().delete()
    load_starting_catalogue()
    assert models.Rating.objects.filter(output_torque_nm=1).count() == 12
    assert not models.RadialLoad.objects.exists()


@pytest.mark.parametrize(
    ("model", "change"),
    [
        (models.Rating, {"output_torque_nm": 0}),
        (models.Rating, {"output_torque_nm": float("nan")}),
        (models.Rating, {"output_torque_nm": float("inf")}),
        (models.Rating, {"gear_reserve": -1}),
        (models.Rating, {"origin": "guessed"}),
        (models.Rating, {"output_speed_rpm": 50}),
        (models.Series, {"best_efficiency_percent": 101}),
        (models.FactorBand, {"up_to_and_including": None}),
        (models.Machine, {"load_class": "VII"}),
    ],
)
def test_the_database_refuses_nonsense_and_twins(catalogue, model, change):
    with pytest.raises(IntegrityError), transaction.atomic():
        model.objects.update(**change)


@pytest.mark.parametrize(
    "change",
    [
        lambda rows: rows[0].save(),
        lambda rows: rows.update(f1=2),
        lambda rows: rows.bulk_update(list(rows), ["f1"]),
        lambda rows: rows.delete(),
        lambda rows: rows[0].delete(),
    ],
)
def test_every_way_of_writing_makes_one_revision_with_history(catalogue, change):
    change(models.LoadFactor.objects.filter(load_class="I", driver="electric_motor"))
    revision = models.Revision.objects.get(pk__gt=catalogue.revision)
    assert current_snapshot().revision == revision.pk
    assert models.LoadFactor.history.filter(revision=revision).count() == 1
