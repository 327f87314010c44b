note
	model: v
class KNOB
create
	make
feature
	v: INTEGER
	make (k: INTEGER)
		do
		ensure v = k
		end
	same (o: KNOB): BOOLEAN
		do
		ensure Result = (v = o.v)
		end
end
