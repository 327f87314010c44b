note
	model: total

deferred class STORE

feature

	total: INTEGER -- expect: complete, sound, feasible

end
