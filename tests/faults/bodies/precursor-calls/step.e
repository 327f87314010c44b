class STEP
create make
feature
	n: INTEGER
	own: METER
	make do create own end

	run (m: METER)
		do m.bump
		ensure m.value >= old m.value; n = old n
		end

	adopt (m: METER)
		do own := m
		ensure own.value >= old n
		end

end
