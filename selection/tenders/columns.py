"""What a tender's columns may be: the form's fields, and a few things that tenders add."""

from functools import cache

from django.utils.translation import gettext_lazy as _

from catalogue.importing.headings import Target
from catalogue.importing.shapes.piece import Subject
from catalogue.importing.synonyms import SYNONYMS
from selection.inputs import Number
from selection.registry import Calculator

_SYNONYMS = {
    "output_speed_rpm": SYNONYMS["output_speed_rpm"],
    "torque_nm": SYNONYMS["output_torque_nm"],
    "power_kw": "p, p2, power, output power, load power, absorbed power, required power, "
    "teljesítményigény, "
    "leistung, potenza, potencia, puissance, moc, výkon, мощность",
    "driver_speed_rpm": "n1, input speed, motor speed, bemenő fordulatszám, antriebsdrehzahl",
    "driven_speed_rpm": "n2, output speed, driven speed, kimenő fordulatszám, abtriebsdrehzahl",
    "hours_per_day": "hours, hours per day, hours day, hrs day, h day, h d, operating hours, "
    "running hours, üzemidő, üzemidő naponta, napi üzemóra, üzemóra naponta, "
    "üzemóra, óra nap, stunden, betriebsstunden, stunden tag, ore giorno, horas día, heures jour",
    "starts_per_hour": "starts, starts per hour, starts h, starts hr, starts hour, indítások, "
    "indítás óra, indításszám, "
    "schaltungen, schaltungen h, avviamenti ora",
    "service_factor": f"{SYNONYMS['gear_reserve']}, min service factor, required service factor",
    "duty_cycle_percent": "ed, cdf, einschaltdauer",
    "ambient_c": "ambient, ambient temp, temperature, hőmérséklet, környezeti hőmérséklet, "
    "umgebungstemperatur",
    "machine": "machine, gép, arbeitsmaschine",
    "load_class": SYNONYMS["load_class"],
    "mounting": "mounting position, beépítés, bauform, einbaulage",
    "radial_load_n": "fr, radialkraft, querkraft",
    "axial_load_n": "fa, axialkraft",
    "load_inertia_kgm2": "j, inertia, load inertia",
    "brake": "brake motor, fékes, bremse, freno, frein, hamulec, brzda, тормоз",
    "reversing": "reversing, reversible, irányváltás, irányváltó, reversierbetrieb",
    "protection_class": "ip, ip rating, schutzart",
}
_TAGS = (
    "tag no, pos, position, ?item, ?no, ?nr, ?ref, ?id, tétel, pozíció, jel, ?sorszám, kennzeichen"
)
_QUANTITIES = (
    "qty, pcs, sets, db, darab, darabszám, mennyiség, menge, stück, anzahl, quantità, cantidad, "
    "quantité, ilość, количество"
)
_OWN = (Target("tag", _("tag"), False, _TAGS), Target("quantity", _("quantity"), True, _QUANTITIES))
# Columns of yes and no, each for the option of its name.
OPTIONS = (Target("explosion_proof", _("explosion protection"), False, "ex, atex, robbanásbiztos"),)


@cache
def subject_of(calculator: Calculator) -> Subject:
    fields = [
        Target(name, each.label, numeric, _SYNONYMS.get(name, ""), required=numeric)
        for name, each in calculator.inputs.items()
        for numeric in [isinstance(each, Number)]
    ]
    return Subject([*fields, *_OWN, *(OPTIONS if "options" in calculator.inputs else ())])
