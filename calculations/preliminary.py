from calculations.sheet import Sheet


def preliminary_sheet(element: str) -> Sheet:
    """The sheet of a first answer, which the design office has still to work out."""
    sheet = Sheet(element, "lectures")
    sheet.warn("preliminary")
    return sheet
