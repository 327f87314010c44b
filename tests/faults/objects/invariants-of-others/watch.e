note
	model: b, m
class WATCH
feature
	b: attached BOX
	m: INTEGER
invariant
	b.v <= m
end
