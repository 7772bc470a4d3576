// Tries a logo out before it is stored.
#image(bytes(json(bytes(sys.inputs.data)).logo), width: 5cm)
