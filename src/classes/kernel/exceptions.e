note
	kernel: core

class EXCEPTION

inherit
	EXCEPTION_MANAGER_FACTORY

create
	default_create, make_with_tag_and_trace

feature

	description: detachable READABLE_STRING_GENERAL

	message: detachable STRING
		do
			Result := if attached description as text then text.to_string_8 else Void end
		end

	tag, meaning: IMMUTABLE_STRING_32
		do
			create Result.make_from_string_general (generator)
		end

	trace: detachable STRING_32
		do
		end

	original, cause: EXCEPTION
		do
			Result := Current
		end

	is_ignorable, is_ignored: BOOLEAN = False

	is_raisable, is_caught: BOOLEAN = True

	make_with_tag_and_trace (text, unused_trace: STRING)
		do
			description := text
		end

	set_description, set_message (text: detachable READABLE_STRING_GENERAL)
		do
			description := text
		end

	raise
		note
			primitive: raise
		external
			"built_in"
		end

end

note
	kernel: core

class DEVELOPER_EXCEPTION

inherit
	EXCEPTION

end

note
	kernel: core

deferred class ASSERTION_VIOLATION

inherit
	EXCEPTION

end

note
	kernel: core

class PRECONDITION_VIOLATION

inherit
	ASSERTION_VIOLATION

end

note
	kernel: core

class POSTCONDITION_VIOLATION

inherit
	ASSERTION_VIOLATION

end

note
	kernel: core

class INVARIANT_VIOLATION

inherit
	ASSERTION_VIOLATION

end

note
	kernel: core

class CHECK_VIOLATION

inherit
	ASSERTION_VIOLATION

end

note
	kernel: core

class LOOP_INVARIANT_VIOLATION

inherit
	ASSERTION_VIOLATION

end

note
	kernel: core

class VARIANT_VIOLATION

inherit
	ASSERTION_VIOLATION

end

note
	kernel: core

class VOID_TARGET

inherit
	EXCEPTION

end

note
	kernel: core

class EXCEPTION_MANAGER

feature

	last_exception: detachable EXCEPTION
		note
			primitive: last_exception
		external
			"built_in"
		end

	raise (exception: EXCEPTION)
		do
			exception.raise
		end

end

note
	kernel: core

class EXCEPTION_MANAGER_FACTORY

feature

	exception_manager: EXCEPTION_MANAGER
		once
			create Result
		end

end

note
	kernel: core

class EXCEPTIONS

inherit
	EXCEPTION_MANAGER_FACTORY

feature

	raise (name: detachable READABLE_STRING_GENERAL)
		local
			exception: DEVELOPER_EXCEPTION
		do
			create exception
			exception.set_description (name)
			exception.raise
		end

	assertion_violation: BOOLEAN
		do
			Result := attached {ASSERTION_VIOLATION} exception_manager.last_exception
		end

	is_developer_exception: BOOLEAN
		do
			Result := attached {DEVELOPER_EXCEPTION} exception_manager.last_exception
		end

	is_developer_exception_of_name (name: detachable STRING): BOOLEAN
		do
			Result := is_developer_exception and name ~ tag_name
		end

	tag_name, developer_exception_name: detachable STRING
		do
			Result := if attached exception_manager.last_exception as last then last.message else Void end
		end

	die (code: INTEGER)
		external
			"C"
		end

end
