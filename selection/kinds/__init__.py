"""One module or package for each machine element: its inputs, its texts and its drawings."""
