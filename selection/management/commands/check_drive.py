from selection.console import CalculatorCommand
from selection.registry import CHECK


class Command(CalculatorCommand):
    help = "Checks a given drive against a duty."
    modes = (CHECK,)
