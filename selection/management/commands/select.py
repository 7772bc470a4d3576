from selection.console import CalculatorCommand
from selection.registry import JOB, SELECT


class Command(CalculatorCommand):
    help = "Selects the smallest adequate drive of a kind."
    modes = (SELECT, JOB)
