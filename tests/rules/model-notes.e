-- The model is what `model` and `model_links` list.

note
	model: n
	model_links: link

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	link: INTEGER -- expect: complete, sound, feasible

	extra: INTEGER -- expect: incomplete, sound, feasible

	reads_link -- expect: complete, sound, feasible
		require
			link > 0
		deferred
		ensure
			n = 0
		end

	reads_extra -- expect: complete, unsound, feasible
		require
			extra > 0
		deferred
		ensure
			n = 0
		end

end
