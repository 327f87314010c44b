-- A function that lists more than ownership is a command.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	listed: INTEGER -- expect: incomplete, sound, feasible; kind command
		require
			modify_model ("n", Current)
		deferred
		ensure
			Result = 0
		end

	ownership: INTEGER -- expect: complete, sound, feasible; kind query
		require
			modify_field ("closed", Current)
		deferred
		ensure
			Result = 0
		end

end
