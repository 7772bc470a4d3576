from django.utils.translation import get_language


def local_name(name_en: str, name_hu: str) -> str:
    """The name that an admin gave in the reader's language."""
    return name_hu if get_language() == "hu" else name_en
