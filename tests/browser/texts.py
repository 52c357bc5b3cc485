from explorer.teaching.samples import samples

BOTTLE = samples()["bottle"].text
