#import "sheet.typ": frame, sheet
#let data = json(bytes(sys.inputs.data))
#show: frame.with(data.title, data.language, [drivepick · #data.sheet.designation])

#heading(data.title)
#sheet(data.sheet)
