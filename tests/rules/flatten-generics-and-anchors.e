-- An heir's actual parameter bounds the inherited signature, through anchors too.

note
	model: item

deferred class A [G]

feature

	item: G -- expect: complete, sound, feasible

	other (v: like item): like item -- expect: incomplete, sound, not infeasible
		deferred
		ensure
			Result /= v
		end

end

deferred class B

inherit
	A [BOOLEAN]

	-- expect B.other: complete, sound, not infeasible

end
