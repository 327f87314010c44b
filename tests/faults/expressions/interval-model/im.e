note
	model: span
deferred class IM
feature
	span: MML_INTERVAL
feature
	grow require not span.is_empty deferred ensure span.lower = old span.lower; span.upper = old span.upper + 1 end


end
