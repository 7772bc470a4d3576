"""Reads a sheet's formula as an engineer with a pocket calculator would.

It shares no code with the product. From the loosest binding to the tightest:

    a + b   a − b
    a·b   a / b                    from left to right
    −a
    a∠φ                            a vector of length a, at the angle φ
    √a   ∛a   lg a   cos² a   ∠a   of the one factor that follows; ∠a is a direction, 0 to 360°
    a^b   a²   10⁻⁹   a°
    2π   {a}   (a)   |a|   ⌈a⌉   min(a; b)

Angles are in degrees, with or without their °, and so is what asin, acos and atan give. The one
exception is an angle without a ° that the same formula also uses as a plain number: that is an arc,
in radians.

>>> evaluate("√({a}² + 4²)·sin 30° / 2π", {"a": -3}) == 5 * math.sin(math.pi / 6) / math.tau
True
"""

import cmath
import math
import re

# Floating point must not lift a whole number to the next.
ROUNDING_ERROR = 1e-9

OPERAND = r"\{[^{}]+\}"
NUMBER = r"\d+(?:\.\d+)?π?|π"
SUPERSCRIPT = r"⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+"
TOKEN = re.compile(rf"{OPERAND}|{NUMBER}|{SUPERSCRIPT}|[a-z]+|\S", re.ASCII)
ON_THE_LINE = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")

# These take radians.
OF_AN_ANGLE = {
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "inv": lambda angle: math.tan(angle) - angle,
}
OF_A_NUMBER = {
    "√": math.sqrt,
    "∛": math.cbrt,
    "lg": math.log10,
    "ln": math.log,
    "round": round,
    "asin": lambda sine: math.degrees(math.asin(sine)),
    "acos": lambda cosine: math.degrees(math.acos(cosine)),
    "atan": lambda tangent: math.degrees(math.atan(tangent)),
    "∠": lambda vector: math.degrees(cmath.phase(vector)) % 360,
}
OF_A_LIST = {"min": min, "max": max}
# By the opening bracket: the closing one, and what the pair does.
BRACKETS = {
    "(": (")", lambda value: value),
    "|": ("|", abs),
    "⌈": ("⌉", lambda value: math.ceil(value - ROUNDING_ERROR)),
    "⌊": ("⌋", lambda value: math.floor(value + ROUNDING_ERROR)),
}


class UnreadableError(ValueError):
    """The formula is not in the notation, or names an operand that is not given."""


def evaluate(formula, operands):
    reader = _Reader(formula, operands)
    value = reader.sum()
    if reader.tokens:
        raise UnreadableError(f"{reader.next} is left over")
    return value


def _arcs(formula):
    """The operands that stand both in a sine, cosine or tangent without a °, and outside one."""
    angles = re.findall(rf"(?:sin|cos|tan) ({OPERAND})(?!°)", formula)
    return {angle for angle in angles if formula.count(angle) > angles.count(angle)}


class _Reader:
    def __init__(self, formula, operands):
        self.tokens = TOKEN.findall(formula)
        self.operands = operands
        self.arcs = _arcs(formula)

    @property
    def next(self):
        return self.tokens[0] if self.tokens else ""

    def take(self):
        if not self.tokens:
            raise UnreadableError("it ends too soon")
        return self.tokens.pop(0)

    def takes(self, token):
        if self.next != token:
            return False
        self.take()
        return True

    def expect(self, token):
        if not self.takes(token):
            raise UnreadableError(f"{token} is missing")

    def sum(self):
        value = self.product()
        while self.next in ("+", "−"):
            if self.take() == "+":
                value += self.product()
            else:
                value -= self.product()
        return value

    def product(self):
        value = self.signed()
        while self.next in ("·", "/"):
            if self.take() == "·":
                value *= self.signed()
            else:
                value /= self.signed()
        return value

    def signed(self):
        if self.takes("−"):
            return -self.signed()
        value = self.factor()
        if self.takes("∠"):
            return cmath.rect(value, math.radians(self.factor()))
        return value

    def factor(self):
        if self.next in OF_A_NUMBER:
            function = OF_A_NUMBER[self.take()]
            return function(self.factor())
        if self.next in OF_AN_ANGLE:
            function = OF_AN_ANGLE[self.take()]
            exponent = self.superscript()
            return function(self.radians()) ** exponent
        return self.power()

    def radians(self):
        if self.next in self.arcs:
            return self.factor()
        return math.radians(self.factor())

    def power(self):
        value = self.atom() ** self.superscript()
        self.takes("°")
        if not self.takes("^"):
            return value
        sign = -1 if self.takes("−") else 1
        return math.pow(value, sign * self.atom())

    def superscript(self):
        if not re.fullmatch(SUPERSCRIPT, self.next):
            return 1
        return int(self.take().translate(ON_THE_LINE))

    def atom(self):
        token = self.take()
        if token in BRACKETS:
            closing, function = BRACKETS[token]
            value = self.sum()
            self.expect(closing)
            return function(value)
        if token in OF_A_LIST:
            return OF_A_LIST[token](self.list())
        if re.fullmatch(OPERAND, token) and token[1:-1] in self.operands:
            return self.operands[token[1:-1]]
        if not re.fullmatch(NUMBER, token):
            raise UnreadableError(f"{token} is not known")
        if token.endswith("π"):
            return float(token[:-1] or 1) * math.pi
        return float(token)

    def list(self):
        self.expect("(")
        values = [self.sum()]
        while self.takes(";"):
            values.append(self.sum())
        self.expect(")")
        return values
