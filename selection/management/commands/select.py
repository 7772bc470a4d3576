from selection.console import CalculatorCommand
from selection.registry import SELECT


class Command(CalculatorCommand):
    help = "Selects the smallest adequate drive of a kind."
    mode = SELECT
