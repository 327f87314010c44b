-- An undefined feature keeps its contract and loses its body.

note
	model: n

class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	by_body: INTEGER -- expect: complete, sound, feasible
		note
			status: functional
		do
			Result := n
		end

	by_contract: INTEGER -- expect: complete, sound, feasible
		do
		ensure
			Result = n
		end

end

deferred class B

inherit
	A undefine by_body, by_contract end

	-- expect B.by_body: incomplete, sound, feasible

	-- expect B.by_contract: complete, sound, feasible

end
