note
	description: "No model note, fluent commands, and strings compared by content."

class
	LETTER

feature

	title: STRING

	lines_model: MML_SEQUENCE [STRING]
		do
			create Result
		end

	with_line (a_line: STRING): like Current
		do
			Result := Current
		ensure
			fluent: Result = Current
			added: lines_model |=| old lines_model.extended (a_line)
		end

	with_title (a_title: STRING): like Current
		do
			Result := Current
		ensure
			fluent: Result = Current
			set: title.same_string (a_title)
			lines_kept: lines_model |=| old lines_model
		end

	with_footer (a_line: STRING): like Current
			-- Incomplete, since only the number of lines is given.
		do
			Result := Current
		ensure
			fluent: Result = Current
			longer: lines_model.count = old lines_model.count + 1
		end

end
