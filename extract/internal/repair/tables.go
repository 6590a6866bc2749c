package repair

var tableRepairs []repair
