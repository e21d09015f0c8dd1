"""The calculators: the worksheet core, the drives, and the pages and API that serve them."""
