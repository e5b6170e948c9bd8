const { app, BrowserWindow } = require('electron')

app.setPath('userData', process.env.DESKHAND_DATA)
app.whenReady().then(() => {
  const window = new BrowserWindow({ width: 1440, height: 900 })
  return window.loadURL('data:text/html,<p elementtiming="ticket">Hello')
})
