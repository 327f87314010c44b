-- An heir with a richer model can make an inherited contract incomplete.

note
	model: bag

deferred class A

feature

	bag: MML_BAG [INTEGER] -- expect: complete, sound, feasible

	put (v: INTEGER) -- expect: complete, sound, feasible
		deferred
		ensure
			bag = old bag & v
		end

end

note
	model: sequence

deferred class B

inherit
	A

feature

	sequence: MML_SEQUENCE [INTEGER] -- expect: complete, sound, feasible

	-- expect B.put: incomplete, sound, not infeasible; cause richer-model

invariant
	bag = sequence.to_bag

end

deferred class SAME

inherit
	A

	-- expect SAME.put: complete, sound, feasible

end
