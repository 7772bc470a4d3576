"""SVG drawings and plots that need no style sheet, so that a PDF can hold them too."""
