"""The worksheet core: units, inputs, formulas and the record of a calculation. No Django."""
